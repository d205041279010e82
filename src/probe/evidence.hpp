#pragma once

#include "probe/explain.hpp"
#include "world/shadow_plan.hpp"

namespace shadelab {

/// What a GPU may do differently from the prediction. Each includes those before it.
enum class Leeway {
    Samples,   ///< It looks where anti-aliasing looks, not only at the centre.
    Position,  ///< It snaps vertices, and rounds to single precision.
    Depth,     ///< Its depth buffer settles a near tie either way.
    Texture,   ///< It takes a neighbouring mipmap level.
    Shadow,    ///< It asks the texels of a shadow map, not an exact ray.
};

/// Which end of its leeway a GPU takes.
enum class Lean { Dark, Bright };

/// A box of colours as they stand in the picture, from 0 to 1.
struct ColorRange {
    dvec3 low{kInfinity};
    dvec3 high{-kInfinity};

    void add(const dvec3& color) {
        low = glm::min(low, color);
        high = glm::max(high, color);
    }
};

struct PixelColors {
    ColorRange mean;
    ColorRange anySample;
};

/// Works out which colours a correct GPU could have drawn in one pixel.
class PixelEvidence {
public:
    PixelEvidence(const Scene& scene, const World& world, const Viewpoint& viewpoint, ivec2 pixel);

    PixelColors colors(Leeway leeway) const;
    /// Whether more than one triangle, or a triangle and the background, could have had a share.
    bool onEdge(Leeway leeway) const;

private:
    struct Candidate {
        std::optional<SurfaceHit> hit;  ///< Absent for the background.
        Leeway needs;
        std::size_t layers = 0;  ///< Tells apart what shows through a blended surface.
    };
    struct Sample {
        double weight;
        dvec2 backgroundPlace;
        std::vector<Candidate> candidates;
    };

    std::vector<Candidate> candidatesAt(dvec2 place, Leeway needs) const;
    std::vector<Candidate> candidatesAround(dvec2 place) const;
    std::vector<Candidate> multisampledCandidates(dvec2 center) const;
    dvec2 windowDepthsAround(const SurfaceHit& hit, dvec2 place) const;
    dvec3 extremeColor(Lean lean, const Scene& scene, const SurfaceHit& hit, Leeway leeway,
                       std::optional<int> mapLevel = {}) const;
    void addColors(ColorRange& range, const SurfaceHit& hit, Leeway leeway) const;

    const Scene& scene_;
    const World& world_;
    const Viewpoint& viewpoint_;
    double pixelSize_;
    dvec2 center_;
    ShadowPlan shadows_;
    std::vector<Sample> samples_;
};

}  // namespace shadelab
