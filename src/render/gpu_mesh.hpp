#pragma once

#include "geometry/facing.hpp"
#include "gl/capabilities.hpp"
#include "gl/objects.hpp"

#include <map>
#include <optional>

namespace shadelab {

enum class Stream {
    Vertices,  ///< The indexed mesh.
    Polygons,  ///< With each polygon's values, for flat shading and scan-line interpolation.
    Edges,
    VertexNormals,
    FaceNormals,
};

/// A mesh on the GPU. Each stream is uploaded when first drawn, so one that is not used costs nothing.
class GpuMesh {
public:
    GpuMesh(const Mesh& mesh, const gl::Capabilities& driver) : mesh_(&mesh), llvmpipe_(driver.llvmpipe) {}

    /// `mostTriangles` stops it part of the way through.
    void draw(Stream stream, std::size_t mostTriangles = std::numeric_limits<std::size_t>::max());
    /// The same, but it may leave out those that face away from an eye as FacingTriangles takes it.
    void drawFronts(Stream stream, const dvec4& eye);
    /// Only these triangles, in this order.
    void draw(Stream stream, std::span<const Index> triangles);
    /// For shaders/scanline.frag.
    void bindCorners(int unit);

private:
    struct Upload {
        gl::VertexArray array;
        gl::Buffer vertices, indices;
        std::size_t triangles = 0;
    };

    const Upload& bind(Stream stream);
    void drawInstead(Stream stream, std::span<const Triangle> triangles);
    void fill(Upload& upload, Stream stream) const;

    const Mesh* mesh_;
    bool llvmpipe_;
    std::map<Stream, Upload> uploads_;
    std::optional<gl::Texture> corners_;
    std::optional<FacingTriangles> facing_;
    std::vector<Triangle>
        polygonTriangles_;  ///< Those of Stream::Polygons, once some have been drawn in another order.
};

}  // namespace shadelab
