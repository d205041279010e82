#pragma once

#include "world/world.hpp"

namespace shadelab {

struct SurfaceHit {
    int instance = 0;
    Index triangle = 0;
    dvec3 weights{0};  ///< Barycentric, in space.
    double depth = 0;
    dvec3 position{0};
    bool front = true;
    bool yields = false;  ///< In a tie of depths.
};

/// Every surface between the near and far planes along a pixel's ray, in drawing order, but for what is cut out.
std::vector<SurfaceHit> hitsThrough(const World& world, const Viewpoint& viewpoint, dvec2 pixel);

/// The hit that this depth buffer leaves in the pixel, which need not be the nearest.
std::optional<SurfaceHit> visibleHit(std::span<const SurfaceHit> hits, const Output& output,
                                     const Viewpoint& viewpoint);

/// What the picture shows at a place.
std::optional<SurfaceHit> pick(const World& world, const Viewpoint& viewpoint, const Output& output, dvec2 place);

/// The centre of the drawn pixel that covers a pixel of the picture.
dvec2 pixelCenter(ivec2 pixel, const Output& output);

/// A place on an object, which moves with it.
struct Anchor {
    int object = 0;
    dvec3 point{0};  ///< In the object's own space.

    bool operator==(const Anchor&) const = default;
};

Anchor anchorAt(const World& world, const SurfaceHit& hit);

/// Where an anchor is in one view.
struct Sighting {
    SurfaceHit hit;
    dvec2 place{0};       ///< The point of the picture whose ray made the hit.
    bool visible = true;  ///< False when it is hidden or outside the picture.
};

/// Empty when its object is gone, or has no surface there any more.
std::optional<Sighting> findAnchor(const Anchor& anchor, const Output& output, const World& world,
                                   const Viewpoint& viewpoint);

}  // namespace shadelab
