#pragma once

#include "world/loaded_scene.hpp"

namespace shadelab {

enum class Backdrop { Opaque, Transparent };

/// What background_glow paints where no surface is: two soft ellipses, each a centre and two radii in the view's
/// pixels.
struct Glow {
    Glow(const Scene& scene, const World& world, const Viewpoint& viewpoint);

    /// The twin of shaders/passes/glow.frag.
    dvec3 colorAt(dvec2 place) const;

    dvec3 rim, middle;
    dvec4 behind{0, 0, 1, 1};
    dvec4 beneath{0, 0, 1, 1};
};

bool showsSky(const Scene& scene, const World& world);
/// What stands in the picture where no surface is: the sky, or the background with its glow.
dvec3 backgroundAt(const Scene& scene, const World& world, const Viewpoint& viewpoint, dvec2 place);

/// Gives the views that stand on a dark ground a light one. Fog keeps the ground that it is meant to match.
void lightenGround(LoadedScene& loaded, const dvec3& color);

}  // namespace shadelab
