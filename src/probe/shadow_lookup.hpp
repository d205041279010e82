#pragma once

#include "lighting/illuminate.hpp"
#include "world/shadow_plan.hpp"

namespace shadelab {

/// Whether one of the texels that shaders/shadows.glsl compares for a point could answer `shadowed`. No map is read: a
/// ray through each texel finds what it holds.
bool shadowMapMaySay(bool shadowed, const ShadowMapping& mapping, const World& world, const ShadowFit& fit,
                     const SurfacePoint& point, const LightRay& ray);

}  // namespace shadelab
