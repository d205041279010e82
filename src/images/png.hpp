#pragma once

#include "base/image.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace shadelab {

/// RGB when every pixel is opaque, else RGBA. A `scene` that is not empty travels in an iTXt chunk.
std::string encodePng(const Image& image, std::string_view scene = {});

/// The scene that encodePng stored, if `bytes` is such a PNG.
std::optional<std::string> sceneInPng(std::string_view bytes);

}  // namespace shadelab
