#pragma once

#include "base/image.hpp"

namespace shadelab {

inline dvec3 encodeSrgb(const dvec3& linear) {
    const auto one = [](double c) { return c <= 0.0031308 ? 12.92 * c : 1.055 * std::pow(c, 1 / 2.4) - 0.055; };
    return {one(linear.r), one(linear.g), one(linear.b)};
}

inline dvec3 decodeSrgb(const dvec3& encoded) {
    const auto one = [](double c) { return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4); };
    return {one(encoded.r), one(encoded.g), one(encoded.b)};
}

/// A stored colour as a number from 0 to 1, decoded by table.
inline dvec3 decodeStored(const Pixel& pixel) {
    static const auto table = [] {
        std::array<double, 256> values{};
        for (int level = 0; level < 256; ++level) values[level] = decodeSrgb(dvec3(level / 255.0)).r;
        return values;
    }();
    return {table[pixel.r], table[pixel.g], table[pixel.b]};
}

}  // namespace shadelab
