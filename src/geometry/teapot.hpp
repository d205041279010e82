#pragma once

#include "geometry/mesh.hpp"

namespace shadelab {

/// Martin Newell's Utah teapot, with `detail` × `detail` quads on each of its 32 Bézier patches.
Mesh makeTeapot(int detail);

}  // namespace shadelab
