#pragma once

#include "import/gltf_primitive.hpp"

/// Primitives with the extension KHR_draco_mesh_compression. A build without Draco refuses them.
namespace shadelab {

/// From the compressed data's own header, which is what the decoder allocates by.
std::size_t countDracoTriangles(GltfFile& file, const tinygltf::Primitive& primitive);

GltfGeometry decodeDraco(GltfFile& file, const tinygltf::Primitive& primitive);

}  // namespace shadelab
