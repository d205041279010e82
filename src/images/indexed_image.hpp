#pragma once

#include "base/image.hpp"

namespace shadelab {

struct IndexedImage {
    static constexpr std::uint8_t kClear = 255;

    std::vector<Pixel> palette;  ///< At most 255.
    std::vector<std::uint8_t> indices;
};

/// A picture with no more than 255 colours keeps them all.
IndexedImage toIndexed(const Image& image);

}  // namespace shadelab
