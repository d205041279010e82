#pragma once

#include "render/device.hpp"

namespace shadelab {

/// Gives the program in use what shaders/environment.glsl reads.
void setEnvironment(Device& device, const gl::Program& program, const Scene& scene, const World& world,
                    const Material& material);

/// Fills the bound target, which has that size, with the world's sky. `rasterFromClip` follows the projection.
void drawSky(Device& device, const Scene& scene, const World& world, const Viewpoint& viewpoint,
             const dmat4& rasterFromClip, ivec2 size);

}  // namespace shadelab
