#pragma once

#include "base/math.hpp"

#include <glm/ext/vector_uint4_sized.hpp>

#include <cstddef>
#include <vector>

namespace shadelab {

using Pixel = glm::u8vec4;  ///< Red, green, blue and straight alpha.

/// Rows run from the top down.
struct Image {
    ivec2 size{0};
    std::vector<Pixel> pixels;

    Image() = default;
    explicit Image(ivec2 imageSize, Pixel fill = {0, 0, 0, 255})
        : size(imageSize), pixels(static_cast<std::size_t>(imageSize.x) * imageSize.y, fill) {}

    Pixel& at(ivec2 p) { return pixels[static_cast<std::size_t>(p.y) * size.x + p.x]; }
    const Pixel& at(ivec2 p) const { return pixels[static_cast<std::size_t>(p.y) * size.x + p.x]; }
    bool operator==(const Image&) const = default;
};

}  // namespace shadelab
