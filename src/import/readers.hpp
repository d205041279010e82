#pragma once

#include "import/model_builder.hpp"

/// One reader for each format. Each throws an Error for a file that it cannot use.
namespace shadelab {

void readObj(std::string bytes, ModelBuilder& builder);
void readGltf(std::string bytes, ModelBuilder& builder);
void readPly(std::string bytes, ModelBuilder& builder);
void readStl(std::string bytes, ModelBuilder& builder);

/// By the path's ending, which is not that of a zip.
Model readModel(std::string bytes, const Path& path, const ModelFiles& files, Progress& progress);
/// The archive's chief model. It is read in memory, and nothing is written.
Model readZip(std::string bytes, Progress& progress);

}  // namespace shadelab
