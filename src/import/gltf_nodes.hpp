#pragma once

#include "import/gltf_file.hpp"

namespace shadelab {

/// A mesh in one shape.
struct GltfPose {
    int mesh = 0;
    int skin = -1;
    std::vector<double> weights;  ///< Of its morph targets.

    bool operator<(const GltfPose& other) const {
        return std::tie(mesh, skin, weights) < std::tie(other.mesh, other.skin, other.weights);
    }
};

struct GltfPlacements {
    /// The worldFromMesh of every place where it stands. A skin's joints place their mesh themselves.
    std::map<GltfPose, std::vector<dmat4>> poses;
    std::map<int, std::vector<dmat4>> jointsOfSkin;  ///< From the mesh to the world.
    dvec3 origin{0};                                 ///< All of those count from here.
};

/// Throws an Error for nodes that form a cycle, or are too deep or too many.
GltfPlacements placeGltfMeshes(GltfFile& file, ModelBuilder& builder);

}  // namespace shadelab
