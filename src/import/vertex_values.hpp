#pragma once

#include "base/error.hpp"
#include "base/math.hpp"

#include <cmath>

/// From a file's numbers to a mesh's. A bad position is an error; anything else has a harmless stand-in.
namespace shadelab {

/// False for NaN too.
inline bool fitsFloat(const dvec3& v) {
    constexpr double kLargest = std::numeric_limits<float>::max();
    return std::abs(v.x) <= kLargest && std::abs(v.y) <= kLargest && std::abs(v.z) <= kLargest;
}

inline vec3 toPosition(const dvec3& v) {
    if (!fitsFloat(v)) fail("the position ({}, {}, {}) is not finite, or beyond ±3.4e38", v.x, v.y, v.z);
    return vec3(v) + 0.0F;  // Makes −0 into 0, so that equal positions have equal bits.
}

inline vec3 toNormal(const dvec3& v) {
    return fitsFloat(v) ? vec3(unit(v)) : vec3(0);
}

inline vec2 toUv(const dvec2& v) {
    return fitsFloat(dvec3(v, 0)) ? vec2(v) : vec2(0);
}

inline vec3 toColor(const dvec3& v) {
    return fitsFloat(v) ? vec3(glm::max(v, 0.0)) : vec3(1);
}

}  // namespace shadelab
