#pragma once

#include "import/gltf_material.hpp"

#include <functional>

namespace shadelab {

/// A primitive's data, wherever it is stored.
struct GltfGeometry {
    using Attribute = std::function<dvec4(std::size_t vertex)>;  ///< Null when absent.

    std::vector<Index> corners;  ///< Three for each triangle, all within the attributes.
    Attribute position;
    Attribute normal;
    Attribute uv;
    Attribute color;
};

/// Only the vertices that its triangles use, in the mesh's own space.
struct GltfPrimitive {
    VertexPool vertices;
    std::vector<Index> corners;
};

/// Without decoding anything. 0 for points and lines.
std::size_t countGltfTriangles(GltfFile& file, const tinygltf::Primitive& primitive);

GltfPrimitive readGltfPrimitive(GltfFile& file, const tinygltf::Primitive& primitive, const GltfMaterial& material,
                                ModelBuilder& builder);

}  // namespace shadelab
