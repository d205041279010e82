#pragma once

#include "base/image.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace shadelab {

/// RGB when every pixel is opaque, else RGBA. A `scene` that is not empty travels in an iTXt chunk.
std::string encodePng(const Image& image, std::string_view scene = {});
/// The same as a URL, for a page or an SVG file to hold.
std::string dataUrlOf(const Image& image);

/// The scene that encodePng stored, if `bytes` is such a PNG.
std::optional<std::string> sceneInPng(std::string_view bytes);

/// Throws an Error if its pixels inflate to more than its header has room for, which a decoder finds out last.
void checkPngInflation(std::string_view bytes, ivec2 size);

}  // namespace shadelab
