#pragma once

#include "import/model_builder.hpp"

/// Each reader hands the parts in a file's bytes to the builder, or throws an Error that names the place.
namespace shadelab {

void readObj(std::string bytes, ModelBuilder& builder);
void readPly(std::string bytes, ModelBuilder& builder);
void readStl(std::string bytes, ModelBuilder& builder);
void readGltf(std::string bytes, ModelBuilder& builder);

}  // namespace shadelab
