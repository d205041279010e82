#pragma once

#include "base/math.hpp"

namespace shadelab {

inline dvec3 encodeSrgb(const dvec3& linear) {
    const auto one = [](double c) { return c <= 0.0031308 ? 12.92 * c : 1.055 * std::pow(c, 1 / 2.4) - 0.055; };
    return {one(linear.r), one(linear.g), one(linear.b)};
}

inline dvec3 decodeSrgb(const dvec3& encoded) {
    const auto one = [](double c) { return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4); };
    return {one(encoded.r), one(encoded.g), one(encoded.b)};
}

}  // namespace shadelab
