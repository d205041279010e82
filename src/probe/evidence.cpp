#include "probe/evidence.hpp"

#include "lighting/equations.hpp"
#include "probe/shadow_lookup.hpp"
#include "probe/weights.hpp"
#include "world/background.hpp"
#include "world/sample_pattern.hpp"
#include "world/texture_lookup.hpp"

#include <algorithm>

namespace shadelab {
namespace {

constexpr double kSnap = 1.0 / 32;  // Of a pixel. OpenGL may round a vertex to a sixteenth.
constexpr std::array<dvec2, 4> kSnaps{{{-kSnap, -kSnap}, {kSnap, -kSnap}, {-kSnap, kSnap}, {kSnap, kSnap}}};
constexpr int kMsaaLattice = 16;  // The samples of MSAA lie on sixteenths of a pixel.

bool sameTriangle(const std::optional<SurfaceHit>& a, const std::optional<SurfaceHit>& b) {
    return a && b ? a->instance == b->instance && a->triangle == b->triangle : !a && !b;
}

/// Drivers estimate a pixel's footprint in their own ways, which moves the level by up to one. These are the factors
/// on its size that lead to the ends of that range and to the whole levels in it.
std::array<double, 4> footprintFactors(const Texture& texture, const Footprint& footprint) {
    const double level = FilterPlan(texture, footprint).level;
    return {0.5, std::exp2(std::floor(level) - level), std::exp2(std::ceil(level) - level), 2};
}

/// OpenGL does not say how an anisotropic filter weighs its footprint, so it may give any part of it.
std::vector<dvec4> possibleTexels(const Texture& texture, Encoding encoding, dvec2 uv, const Footprint& footprint) {
    std::vector<dvec4> texels;
    for (const double factor : footprintFactors(texture, footprint))
        texels.push_back(sampleTexture(texture, encoding, uv, footprint * factor));
    if (texture.sampler.anisotropy == 1) return texels;
    Texture plain = texture;
    plain.sampler.anisotropy = 1;
    const FilterPlan plan(texture, footprint);
    for (int i = -plan.taps; i <= plan.taps; ++i) {
        const dvec2 beside = uv + plan.along * (static_cast<double>(i) / plan.taps);
        for (const dvec4& texel : possibleTexels(plain, encoding, beside, footprint * (1.0 / plan.taps)))
            texels.push_back(texel);
    }
    return texels;
}

/// Each level is also made from the one before, and rounded.
dvec4 extremeTexel(Lean lean, const Texture& texture, Encoding encoding, dvec2 uv, const Footprint& footprint) {
    dvec4 texel(lean == Lean::Dark ? 1 : 0);
    for (const dvec4& sample : possibleTexels(texture, encoding, uv, footprint))
        texel = lean == Lean::Dark ? glm::min(texel, sample) : glm::max(texel, sample);
    const double rounding =
        std::min<double>(FilterPlan(texture, footprint).level + 1, lastLevelOf(*texture.image)) / 255;
    const dvec3 stored = encoding == Encoding::Srgb ? encodeSrgb(texel) : dvec3(texel);
    const dvec3 rounded = clampColor(stored + (lean == Lean::Dark ? -rounding : rounding));
    return {encoding == Encoding::Srgb ? decodeSrgb(rounded) : rounded, texel.a};
}

}  // namespace

PixelEvidence::PixelEvidence(const Scene& scene, const World& world, const Viewpoint& viewpoint, ivec2 pixel)
    : scene_(scene),
      world_(world),
      viewpoint_(viewpoint),
      pixelSize_(scene.output.pixelSize),
      center_(pixelCenter(pixel, scene.output)),
      shadows_(planShadows(scene, world, pointCounts(scene, world))) {
    if (scene.output.antialias == Antialias::Msaa && scene.output.samples > 1) {
        samples_.push_back({1, center_, multisampledCandidates(center_)});
        return;
    }
    const auto rasterHeight = static_cast<int>(std::ceil(viewpoint.size.y / pixelSize_));
    for (const SamplePass& pass : passesOfPixel(scene.output, pixel / scene.output.pixelSize, rasterHeight)) {
        const dvec2 place = center_ + (pass.position - 0.5) * pixelSize_;
        samples_.push_back({pass.weight, showsSky(scene, world) ? place : center_, candidatesAround(place)});
    }
}

/// The least and the most that the depth buffer may be given for a hit.
dvec2 PixelEvidence::windowDepthsAround(const SurfaceHit& hit, dvec2 place) const {
    const double depth = viewpoint_.windowDepth(hit.depth);
    double slack = std::max(0.75 * std::exp2(-bitCount(scene_.output.depthBits)), 0x1p-22);
    for (const dvec2& snap : kSnaps) {
        const SurfaceHit beside = continuedTo(place + snap * pixelSize_, world_, viewpoint_, hit);
        slack = std::max(slack, std::abs(viewpoint_.windowDepth(beside.depth) - depth));
    }
    return {depth - slack, depth + slack};
}

std::vector<PixelEvidence::Candidate> PixelEvidence::candidatesAt(dvec2 place, Leeway needs) const {
    const std::vector<SurfaceHit> hits = hitsThrough(world_, viewpoint_, place);
    std::vector<Candidate> candidates{{visibleHit(hits, scene_.output, viewpoint_), needs}};
    if (Candidate& seen = candidates.front(); seen.hit && world_.instances[seen.hit->instance].blended()) {
        for (const SurfaceHit& hit : hits)
            seen.layers = 31 * seen.layers + 65599 * (hit.instance + std::size_t{1}) + hit.triangle;
    }
    if (!scene_.output.depthTest) return candidates;

    std::vector<dvec2> depths;
    double surelyHidden = kInfinity;
    for (const SurfaceHit& hit : hits) {
        surelyHidden = std::min(surelyHidden, depths.emplace_back(windowDepthsAround(hit, place)).y);
    }
    for (std::size_t i = 0; i < hits.size(); ++i) {
        if (depths[i].x > surelyHidden || sameTriangle(hits[i], candidates[0].hit)) continue;
        candidates.push_back({hits[i], Leeway::Depth});
    }
    if (candidates[0].hit && surelyHidden >= 1) candidates.push_back({std::nullopt, Leeway::Depth});
    return candidates;
}

std::vector<PixelEvidence::Candidate> PixelEvidence::candidatesAround(dvec2 place) const {
    std::vector<Candidate> candidates = candidatesAt(place, Leeway::Samples);
    for (const dvec2& snap : kSnaps) {
        const std::vector<Candidate> more = candidatesAt(place + snap * pixelSize_, Leeway::Position);
        candidates.insert(candidates.end(), more.begin(), more.end());
    }
    return candidates;
}

/// MSAA lights each triangle that covers a sample at the pixel's centre, even if that is outside the triangle.
std::vector<PixelEvidence::Candidate> PixelEvidence::multisampledCandidates(dvec2 center) const {
    std::vector<Candidate> candidates;
    for (int i = 0; i < (kMsaaLattice + 1) * (kMsaaLattice + 1); ++i) {
        const dvec2 offset = dvec2(ivec2(i % (kMsaaLattice + 1), i / (kMsaaLattice + 1))) / double{kMsaaLattice} - 0.5;
        for (const Candidate& found : candidatesAt(center + offset * pixelSize_, Leeway::Samples)) {
            const auto covers = [&](const Candidate& known) {
                return sameTriangle(known.hit, found.hit) && known.layers == found.layers && known.needs <= found.needs;
            };
            if (std::ranges::any_of(candidates, covers)) continue;
            candidates.push_back(found);
            if (!found.hit) continue;
            if (found.layers != 0) candidates.push_back(found);  // What lies behind it is another at the centre.
            candidates.back().hit = continuedTo(center, world_, viewpoint_, *found.hit);
            for (const dvec2& snap : kSnaps) {
                candidates.push_back({continuedTo(center + snap * pixelSize_, world_, viewpoint_, *found.hit),
                                      std::max(found.needs, Leeway::Position)});
            }
        }
    }
    return candidates;
}

dvec3 PixelEvidence::extremeColor(Lean lean, const Scene& scene, const SurfaceHit& hit, Leeway leeway,
                                  std::optional<int> mapLevel) const {
    Lookups lookups = exactLookups(world_);
    if (mapLevel) {
        lookups.numbers = [&](const Texture& map, Encoding encoding, dvec2 uv, const Footprint& footprint) {
            return sampleTexture(map, encoding, uv, footprint * footprintFactors(map, footprint)[*mapLevel]);
        };
    }
    lookups.texel = [lean](const auto&... where) { return extremeTexel(lean, where...); };
    if (leeway == Leeway::Shadow) {
        lookups.blocked = [&](const SurfacePoint& point, const LightRay& ray) {
            const auto fit = std::ranges::find(shadows_.fits, &ray.light - scene.lights.data(), &ShadowFit::light);
            const bool dark = lean == Lean::Dark;
            return shadowMapMaySay(dark, scene.shadows, world_, *fit, point, ray) == dark;
        };
    }
    return colorOf(scene, world_, viewpoint_, hit, lookups);
}

void PixelEvidence::addColors(ColorRange& range, const SurfaceHit& hit, Leeway leeway) const {
    if (leeway < Leeway::Texture) return range.add(colorOf(scene_, world_, viewpoint_, hit, exactLookups(world_)));
    const dvec3 darkest = extremeColor(Lean::Dark, scene_, hit, leeway);
    const dvec3 brightest = extremeColor(Lean::Bright, scene_, hit, leeway);
    range.add(darkest);
    range.add(brightest);
    // No one end of a normal's range is the dark one, so each level is tried.
    for (int level = 0; level < 4 && world_.instances[hit.instance].hasMaps(); ++level) {
        for (const Lean lean : {Lean::Dark, Lean::Bright}) range.add(extremeColor(lean, scene_, hit, leeway, level));
    }
    if (scene_.output.channel == Channel::Clamped && darkest != brightest) {
        Scene unmarked = scene_;  // The colours just short of the clamp do not lie on the way to its marker.
        unmarked.output.channel = Channel::Color;
        range.add(extremeColor(Lean::Bright, unmarked, hit, leeway));
    }
}

PixelColors PixelEvidence::colors(Leeway leeway) const {
    const bool encoded = encodesSrgb(scene_);  // Samples are averaged as light.
    ColorRange mean{dvec3(0), dvec3(0)};
    ColorRange any;
    for (const Sample& sample : samples_) {
        ColorRange range;
        for (const Candidate& candidate : sample.candidates) {
            if (candidate.needs > leeway) continue;
            candidate.hit ? addColors(range, *candidate.hit, leeway)
                          : range.add(backgroundAt(scene_, world_, viewpoint_, sample.backgroundPlace));
        }
        any.add(range.low);
        any.add(range.high);
        mean.low += sample.weight * (encoded ? decodeSrgb(range.low) : range.low);
        mean.high += sample.weight * (encoded ? decodeSrgb(range.high) : range.high);
    }
    return {encoded ? ColorRange{encodeSrgb(mean.low), encodeSrgb(mean.high)} : mean, any};
}

bool PixelEvidence::onEdge(Leeway leeway) const {
    const auto differs = [&](const Candidate& candidate) {
        const Candidate& first = samples_[0].candidates[0];
        return candidate.needs <= leeway &&
               (!sameTriangle(candidate.hit, first.hit) || (candidate.layers != 0 && candidate.layers != first.layers));
    };
    return std::ranges::any_of(samples_,
                               [&](const Sample& sample) { return std::ranges::any_of(sample.candidates, differs); });
}

}  // namespace shadelab
