#pragma once

#include "render/device.hpp"

/// Draws a world into the bound framebuffer, with the frame's uniforms already set.
namespace shadelab {

/// `share` is how much of the world's triangles to draw, from the first.
void drawSurfaces(Device& device, const Scene& scene, const World& world, const Viewpoint& viewpoint,
                  const ShaderCode& custom, double share);

void drawOverlays(Device& device, const Scene& scene, const World& world);

}  // namespace shadelab
