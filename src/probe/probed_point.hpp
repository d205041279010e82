#pragma once

#include "probe/verdict.hpp"

namespace shadelab {

/// The probe as one view sees it, and the part of its explanation that is being looked at.
struct ProbedPoint {
    ivec2 pixel{0};
    bool visible = true;
    PixelReport report;      ///< Always with a surface.
    dvec3 colorAtAnchor{0};  ///< Which lies somewhere inside the pixel, and so is the same point in every view.
    int light = 0;
    std::optional<int> vertex;

    const Explanation& surface() const { return *report.surface; }
    /// All that the pixel gets, before the exposure.
    dvec3 radiance() const { return report.paths ? report.paths->light() : surface().terms.sum(); }
    /// The lighting at that vertex if Gouraud shading lit it, or else at the pixel.
    const Illumination& lighting() const;
    /// That light's share there, or another's if it is off. Null when all are.
    const LightShare* share() const;
};

/// Explains an anchor in one view. `drawnAt` gives a pixel of that view. Empty when no surface is there any more.
std::optional<ProbedPoint> probeAnchor(const Anchor& anchor, const Scene& scene, const World& world,
                                       const Viewpoint& viewpoint, const std::function<Pixel(ivec2)>& drawnAt);

}  // namespace shadelab
