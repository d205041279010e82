#pragma once

#include "import/gltf_material.hpp"

#include <functional>

namespace shadelab {

/// A primitive's data, wherever it is stored.
struct GltfGeometry {
    using Attribute = std::function<dvec4(std::size_t vertex)>;  ///< Null when absent.

    std::vector<Index> corners;  ///< Three for each triangle, all within the attributes.
    std::size_t vertices = 0;
    /// By its name, and the least number of components that it must have.
    std::function<Attribute(const std::string&, int)> attribute;
};

/// What bends a mesh into its pose.
struct GltfDeformation {
    std::span<const double> weights;
    std::span<const dmat4> joints;
};

/// Only the vertices that its triangles use, in the mesh's own space.
struct GltfPrimitive {
    VertexPool vertices;
    std::vector<Index> corners;
};

/// Without decoding anything. 0 for points and lines.
std::size_t countGltfTriangles(GltfFile& file, const tinygltf::Primitive& primitive);

GltfPrimitive readGltfPrimitive(GltfFile& file, const tinygltf::Primitive& primitive, const GltfMaterial& material,
                                const GltfDeformation& deformation, ModelBuilder& builder);

}  // namespace shadelab
