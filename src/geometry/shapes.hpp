#pragma once

#include "geometry/mesh.hpp"

namespace shadelab {

enum class Shape { Sphere, Icosphere, Cube, Cylinder, Cone, Torus, Knot, Plane, Teapot, TJunction, Corrugated, Quad };

inline constexpr int kMaxDetail = 256;

/// A built-in shape about the origin, with texture coordinates. `detail` runs from 1 to kMaxDetail.
Mesh makeShape(Shape shape, int detail);

/// False for the shapes that look the same at every detail.
bool usesDetail(Shape shape);

}  // namespace shadelab
