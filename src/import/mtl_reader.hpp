#pragma once

#include "import/model_builder.hpp"

#include <map>

namespace shadelab {

struct MtlMaterial {
    Material material;
    std::string texture;  ///< As the file spells it; empty for none.
    Path folder;          ///< The MTL file's, where the search for the texture starts.
    dvec2 uvScale{1};
    dvec2 uvOffset{0};
};

using MtlLibrary = std::map<std::string, MtlMaterial>;

/// Adds the materials whose names `library` lacks. A line that cannot be read is a warning, never an error.
void readMtl(std::string bytes, const Path& path, MtlLibrary& library, ModelBuilder& builder);

}  // namespace shadelab
