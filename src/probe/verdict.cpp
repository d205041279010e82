#include "probe/verdict.hpp"

#include "lighting/equations.hpp"
#include "scene/queries.hpp"
#include "world/shadow_plan.hpp"

#include <algorithm>

namespace shadelab {
namespace {

constexpr std::array<dvec2, 8> kAround{{{-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}}};

/// Whether a point that many pixels from the centre shows another triangle.
bool edgeWithin(double pixels, const Scene& scene, const World& world, const Viewpoint& viewpoint, dvec2 center) {
    const auto triangleAt = [&](dvec2 place) {
        const auto hit = pick(world, viewpoint, scene.output, place);
        return hit ? std::pair(hit->instance, hit->triangle) : std::pair(-1, Index{0});
    };
    const auto middle = triangleAt(center);
    const double reach = pixels * scene.output.pixelSize;
    return std::ranges::any_of(kAround,
                               [&](dvec2 direction) { return triangleAt(center + reach * direction) != middle; });
}

bool depthsTie(std::span<const SurfaceHit> hits, const SurfaceHit& shown, const Output& output,
               const Viewpoint& viewpoint) {
    // The rasterizer's own depth is off by a few steps of 24 bits, and by its snapping of vertices.
    const double slack = viewpoint.windowDepth(shown.depth + 0.02 * viewpoint.pixelSpan(shown.depth)) -
                         viewpoint.windowDepth(shown.depth);
    const double step = std::max({1.5 * std::exp2(-bitCount(output.depthBits)), 0x1p-21, slack});
    return output.depthTest &&
           std::ranges::count_if(hits, [&](const SurfaceHit& hit) {
               return std::abs(viewpoint.windowDepth(hit.depth) - viewpoint.windowDepth(shown.depth)) < step;
           }) > 1;
}

/// Whether exact rays disagree within the few texels over which a shadow map blurs and shifts its edges.
bool onShadowRim(const Scene& scene, const World& world, const Illumination& lit) {
    for (const ShadowFit& fit : planShadows(scene, world, pointCounts(scene, world)).fits) {
        const auto share = std::ranges::find(lit.lights, fit.light, &LightShare::light);
        if (share == lit.lights.end()) continue;
        if (share->shadow > 0 && share->shadow < 1) return true;
        const dvec3 L = scene.mistakes.reversedLight ? -share->L : share->L;
        const dmat3 across = frameAlong(L);
        const double texel = fit.texelSize(lit.point.position);
        for (const double texels : {2.0, 5.0}) {
            for (const dvec2& direction : kAround) {
                SurfacePoint beside = lit.point;
                const dvec3 offset = across * dvec3(direction * texels * texel, 0);
                beside.position += offset;
                beside.bulge += std::max(-glm::dot(offset, unit(beside.normal)), 0.0);
                if (inShadow(world, beside, L, share->distance) != (share->shadow == 0)) return true;
            }
        }
    }
    return false;
}

bool onShadowRim(const Scene& scene, const World& world, const Explanation& surface) {
    if (surface.model != ShadingModel::Gouraud) return onShadowRim(scene, world, surface.light);
    return std::ranges::any_of(surface.vertices, [&](const BlendedVertex& vertex) {
        return vertex.light && onShadowRim(scene, world, *vertex.light);
    });
}

Verdict reasonForDifference(const Scene& scene, const World& world, const Viewpoint& viewpoint, dvec2 center,
                            std::span<const SurfaceHit> hits, const std::optional<Explanation>& surface) {
    const Overlays& overlays = scene.overlays;
    const Antialias antialias = scene.output.antialias;
    if (surface && castsShadows(scene) && onShadowRim(scene, world, *surface)) return Verdict::ShadowRim;
    if (overlays.wireframe || overlays.vertexNormals || overlays.faceNormals) return Verdict::Overlay;
    if (antialias != Antialias::None && edgeWithin(0.5, scene, world, viewpoint, center)) {
        return Verdict::AntialiasedEdge;
    }
    if (antialias != Antialias::None && antialias != Antialias::Msaa) return Verdict::Supersampled;
    if (edgeWithin(1.0 / 32, scene, world, viewpoint, center)) return Verdict::OnEdge;
    if (!surface) return Verdict::Rounding;
    if (depthsTie(hits, surface->hit, scene.output, viewpoint)) return Verdict::DepthTie;
    if (surface->texel) return Verdict::TextureFilter;
    const auto behind = [&](const dvec3& corner) { return viewpoint.depthOf(corner) <= viewpoint.nearPlane; };
    if (scene.shading.interpolation == Interpolation::Screen && std::ranges::any_of(surface->outline, behind)) {
        return Verdict::BehindTheEye;
    }
    return castsShadows(scene) ? Verdict::ShadowMapError : Verdict::Rounding;
}

}  // namespace

glm::ivec3 toLevels(const dvec3& color) {
    return {glm::round(clampColor(color) * 255.0)};
}

PixelReport reportPixel(const Scene& scene, const World& world, const Viewpoint& viewpoint, ivec2 pixel, Pixel drawn) {
    const dvec2 center = pixelCenter(pixel, scene.output);
    const std::vector<SurfaceHit> hits = hitsThrough(world, viewpoint, center);
    PixelReport report{.drawn = drawn};
    if (const auto hit = visibleHit(hits, scene.output, viewpoint)) {
        report.surface = explain(scene, world, viewpoint, *hit);
    }

    if (scene.display.slowMotion) {
        report.verdict = Verdict::Simulation;
    } else if (scene.output.channel == Channel::ShadowMap) {
        report.verdict = Verdict::ShadowMapShown;
    } else if (report.surface && scene.shading.reflection == Reflection::Custom && showsColor(scene.output.channel)) {
        report.verdict = Verdict::CustomShader;
    } else {
        report.prediction = report.surface ? report.surface->color : shownBackground(scene);
        const glm::ivec3 error = glm::abs(toLevels(*report.prediction) - glm::ivec3(drawn));
        if (std::max({error.r, error.g, error.b}) > 1) {
            report.verdict = reasonForDifference(scene, world, viewpoint, center, hits, report.surface);
        }
    }
    return report;
}

std::string_view describe(Verdict verdict) {
    switch (verdict) {
        case Verdict::Agrees: return "They agree within 1/255.";
        case Verdict::CustomShader: return "No prediction: only the GPU runs custom code.";
        case Verdict::Simulation: return "No prediction: the simulated display shows rows of earlier frames.";
        case Verdict::ShadowMapShown: return "No prediction: the view shows a shadow map.";
        case Verdict::Hidden: return "The point is hidden from this view, so no pixel shows it.";
        case Verdict::Draft: return "The picture is a quick draft until things rest.";
        case Verdict::Overlay: return "They differ: an overlay's line may cover this pixel.";
        case Verdict::AntialiasedEdge:
            return "They differ: an edge crosses this pixel, and anti-aliasing blends both sides.";
        case Verdict::Supersampled:
            return "They differ: the pixel is a mean of samples, and the prediction is for its centre.";
        case Verdict::OnEdge: return "They differ: the pixel's centre is on an edge, and the GPU took the other side.";
        case Verdict::DepthTie: return "They differ: two surfaces fight within one step of the depth buffer.";
        case Verdict::ShadowRim:
            return "They differ: this is a shadow's rim, where the map's texels blur the exact ray's answer.";
        case Verdict::ShadowMapError:
            return "They differ: the shadow map is wrong here, with acne or a detached shadow. The prediction uses an "
                   "exact ray.";
        case Verdict::TextureFilter: return "They differ: each driver filters textures in its own way.";
        case Verdict::BehindTheEye:
            return "They differ: the polygon is clipped, and the driver then decides how to interpolate in the "
                   "picture.";
        case Verdict::Rounding: return "They differ: the colour changes so fast here that the GPU's rounding shows.";
    }
    return {};
}

}  // namespace shadelab
