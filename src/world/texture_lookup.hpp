#pragma once

#include "base/texture.hpp"
#include "scene/scene.hpp"

namespace shadelab {

/// Filtered as OpenGL's specification gives. `texelsPerPixel` picks the levels, and 0 the image itself.
dvec4 sampleTexture(const Texture& texture, Encoding encoding, dvec2 uv, double texelsPerPixel);

}  // namespace shadelab
