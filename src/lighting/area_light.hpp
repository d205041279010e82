#pragma once

#include "scene/scene.hpp"

namespace shadelab {

/// Enough for smooth diffuse light and a smooth penumbra.
inline constexpr int kMattePoints = 144;

/// The point lights that stand for a light: a lattice over an area light's rectangle, else the light itself.
/// No two points share a row or a column, so n of them give a straight shadow n shades.
class LightPoints {
public:
    LightPoints(const Light& light, int pointCount);

    dvec3 at(int index) const;
    /// From 0 to 1 along each side.
    dvec3 at(dvec2 place) const { return center + (place.x - 0.5) * width + (place.y - 0.5) * height; }
    std::array<dvec3, 4> corners() const;

    dvec3 center;
    dvec3 width{0};   ///< The rectangle's horizontal side.
    dvec3 height{0};  ///< Its other side.
    int count = 1;
    int stride = 1;  ///< Rows from one column's point to the next one's.
};

/// How many points a light needs, seen from `distance` on a surface of that shininess.
int pointsNeeded(const Light& light, double distance, double shininess);

}  // namespace shadelab
