#pragma once

#include "geometry/mesh.hpp"

namespace shadelab {

/// Twice the signed area: positive when a, b, c run counter-clockwise.
inline double turn(const dvec2& a, const dvec2& b, const dvec2& c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// Cuts a counter-clockwise outline into triangles of indices into it, by clipping ears. The work is at most linear in
/// the corners: what is left of an outline that crosses itself or is too tangled becomes a fan.
std::vector<Triangle> triangulate(std::span<const dvec2> outline);

}  // namespace shadelab
