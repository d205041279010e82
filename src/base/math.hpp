#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <glm/trigonometric.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include <array>
#include <limits>
#include <numbers>

namespace shadelab {

using glm::dmat3;
using glm::dmat4;
using glm::dvec2;
using glm::dvec3;
using glm::dvec4;
using glm::ivec2;
using glm::vec2;
using glm::vec3;
using glm::vec4;

inline constexpr double kPi = std::numbers::pi;
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// The zero vector has no direction and stays zero, so it lights nothing.
inline dvec3 unit(const dvec3& v) {
    const double length = glm::length(v);
    return length > 0 ? v / length : dvec3(0);
}

/// The angle in radians that has this cosine, which rounding may have pushed past 1.
inline double angleOf(double cosine) {
    return std::acos(glm::clamp(cosine, -1.0, 1.0));
}

inline double largestOf(const dvec3& v) {
    return glm::max(v.x, glm::max(v.y, v.z));
}

inline dvec3 transformPoint(const dmat4& matrix, const dvec3& point) {
    return {matrix * dvec4(point, 1)};
}

struct Ray {
    dvec3 origin{0};
    dvec3 direction{0, 0, -1};  ///< Any length; distances along the ray count in this length.

    dvec3 at(double t) const { return origin + t * direction; }
};

/// An axis-aligned box, empty until a point is added.
struct Bounds {
    dvec3 min{kInfinity};
    dvec3 max{-kInfinity};

    bool empty() const { return min.x > max.x; }
    dvec3 center() const { return (min + max) / 2.0; }
    double radius() const { return glm::length(max - min) / 2; }
    void add(const dvec3& point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    void add(const Bounds& other) {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }
    std::array<dvec3, 8> corners() const {
        std::array<dvec3, 8> result{};
        for (int i = 0; i < 8; ++i) result[i] = {i & 1 ? max.x : min.x, i & 2 ? max.y : min.y, i & 4 ? max.z : min.z};
        return result;
    }
    bool operator==(const Bounds&) const = default;
};

/// Whole pixels, with (0, 0) at the top left.
struct Rect {
    ivec2 origin{0};
    ivec2 size{0};

    ivec2 end() const { return origin + size; }
    bool empty() const { return size.x <= 0 || size.y <= 0; }
    bool contains(ivec2 p) const { return p.x >= origin.x && p.y >= origin.y && p.x < end().x && p.y < end().y; }
    bool operator==(const Rect&) const = default;
};

}  // namespace shadelab
