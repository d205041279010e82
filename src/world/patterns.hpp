#pragma once

#include "base/image.hpp"

#include <optional>
#include <string_view>

/// The built-in images, by the names that the parameter table gives them. Any other name gives nothing.
namespace shadelab {

std::optional<Image> builtInTexture(std::string_view name);
std::optional<Image> builtInNormalMap(std::string_view name);

}  // namespace shadelab
