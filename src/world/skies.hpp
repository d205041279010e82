#pragma once

#include "base/files.hpp"
#include "lighting/sky.hpp"
#include "scene/scene.hpp"

/// An environment's image, in the space that the picture is lit in: linear if the picture is encoded as sRGB at the
/// end, and else as it is to look.
namespace shadelab {

/// Null for a name that is not built in. Each is painted once, for all who ask.
std::shared_ptr<const Sky> builtInSky(std::string_view name, Encoding encoding);
/// An HDR file is taken as it is. Throws an Error that names the file.
FloatImage loadSky(const Path& file, Encoding encoding);

}  // namespace shadelab
