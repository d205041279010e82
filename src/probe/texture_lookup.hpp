#pragma once

#include "base/image.hpp"
#include "scene/scene.hpp"

namespace shadelab {

/// A repeating texture, filtered as OpenGL's specification gives for linear mipmaps. `texelsPerPixel` picks the levels.
dvec3 sampleTexture(const Image& image, Encoding encoding, dvec2 uv, double texelsPerPixel);

}  // namespace shadelab
