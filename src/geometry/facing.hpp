#pragma once

#include "geometry/mesh.hpp"

namespace shadelab {

/// Picks the triangles that an eye may see the front of, so that the rest need not reach a vertex shader.
class FacingTriangles {
public:
    explicit FacingTriangles(const Mesh& mesh);

    /// In the mesh's order, and valid until the next call. `eye` is in the mesh's space: a point (w = 1), or the
    /// direction of one infinitely far away (w = 0). Triangles that are nearly edge-on stay, because rounding in the
    /// rasterizer can turn them over.
    std::span<const Triangle> seenFrom(const dvec4& eye);

private:
    const Mesh* mesh_;
    Bounds bounds_;
    std::vector<vec4> planes_;  ///< About the centre of the bounds, so that distance from the origin costs nothing.
    std::vector<Triangle> picked_;
};

}  // namespace shadelab
