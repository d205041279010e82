#pragma once

#include "base/texture.hpp"
#include "scene/scene.hpp"

namespace shadelab {

/// How far the texture coordinates move from one pixel to the next. With none, the image itself is read.
struct Footprint {
    dvec2 across{0}, down{0};

    Footprint operator*(double factor) const { return {across * factor, down * factor}; }
};

/// The lookups that OpenGL's specification gives for a footprint.
struct FilterPlan {
    FilterPlan(const Texture& texture, const Footprint& footprint);

    int taps = 1;
    dvec2 along{0};    ///< The footprint's longer side, on which they are spread.
    double level = 0;  ///< Below 0 where the texture is enlarged.
};

dvec4 sampleTexture(const Texture& texture, Encoding encoding, dvec2 uv, const Footprint& footprint = {});

int lastLevelOf(const Image& image);
/// One level of the mipmap, with its tint if the sampler has them.
Image levelOf(const Texture& texture, Encoding encoding, int level);
dvec3 tintOfLevel(int level);

}  // namespace shadelab
