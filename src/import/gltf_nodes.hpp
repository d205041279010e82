#pragma once

#include "import/gltf_file.hpp"

namespace shadelab {

/// For each mesh in the scene, by its index, the worldFromMesh of every place where it stands.
using GltfPlacements = std::map<int, std::vector<dmat4>>;

/// Throws an Error for nodes that form a cycle, or are too deep or too many.
GltfPlacements placeGltfMeshes(GltfFile& file, ModelBuilder& builder);

}  // namespace shadelab
