#pragma once

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/image.hpp"
#include "base/material.hpp"
#include "base/progress.hpp"
#include "geometry/mesh.hpp"

#include <memory>

namespace shadelab {

/// All of a model that has one material, with node transforms and instances applied.
struct ModelPart {
    std::string name;  ///< The material's name in the file; may be empty.
    Mesh mesh;
    std::optional<Material> material;  ///< Absent when the file gives none.
    std::shared_ptr<const Image> texture;
};

struct Model {
    std::vector<ModelPart> parts;  ///< At least one, and none without triangles.
    Warnings warnings;
};

/// By its ending: OBJ, glTF, GLB, PLY or STL, in any letter case.
bool isModelFile(const Path& path);

/// Throws an Error that names the file and the cause, or Cancelled. Safe on any thread.
Model loadModel(const Path& path, Progress& progress);

/// The same for bytes in memory. `path` tells their format, and where the files that they refer to lie.
Model decodeModel(std::string bytes, const Path& path, Progress& progress);

}  // namespace shadelab
