#include "world/background.hpp"

#include "lighting/environment_map.hpp"
#include "lighting/equations.hpp"
#include "scene/queries.hpp"

#include <algorithm>

namespace shadelab {
namespace {

double softEllipse(const dvec4& ellipse, dvec2 place) {
    const dvec2 offset = (place - dvec2(ellipse)) / dvec2(ellipse.z, ellipse.w);
    return std::exp(-glm::dot(offset, offset));
}

}  // namespace

Glow::Glow(const Scene& scene, const World& world, const Viewpoint& viewpoint)
    : rim(shownBackground(scene)),
      middle(clampColor(rim + scene.backgroundGlow * dvec3(0.25, 0.27, 0.3))),
      behind(viewpoint.size / 2.0, 0.62 * viewpoint.size),
      beneath(-viewpoint.size, 1, 1) {
    if (scene.backgroundGlow == 0 || world.instances.empty()) return;
    const Bounds bounds = world.looseBounds();
    const dvec3 foot{bounds.center().x, bounds.min.y, bounds.center().z};
    const double depth = viewpoint.depthOf(foot);
    if (depth <= viewpoint.nearPlane) return;
    double radius = 0;  // Unlike the bounds' size, it holds still on a turntable.
    for (const Instance& instance : world.instances) {
        for (const dvec3& corner : instance.corners()) {
            radius = std::max(radius, std::hypot(corner.x - foot.x, corner.z - foot.z));
        }
    }
    constexpr double kFarthest = 1e6;
    const double across = std::clamp(0.85 * radius / viewpoint.pixelSpan(depth), 1.0, kFarthest);
    const double slant = std::max(std::abs(unit(viewpoint.eye - foot).y), 0.12);
    beneath = {glm::clamp(viewpoint.pixelOf(foot), -kFarthest, kFarthest), across, across * slant};
}

dvec3 Glow::colorAt(dvec2 place) const {
    return glm::mix(rim, middle, (softEllipse(behind, place) + softEllipse(beneath, place)) / 2);
}

bool showsSky(const Scene& scene, const World& world) {
    return world.sky && scene.environment.backdrop && showsColor(scene.output.channel);
}

dvec3 backgroundAt(const Scene& scene, const World& world, const Viewpoint& viewpoint, dvec2 place) {
    if (!showsSky(scene, world)) return Glow(scene, world, viewpoint).colorAt(place);
    const dvec3 light = EnvironmentMap(scene, world.sky.get()).seenAlong(viewpoint.rayThrough(place).direction);
    const dvec3 color = clampColor(exposed(scene.output, light));
    return encodesSrgb(scene) ? encodeSrgb(color) : color;
}

void lightenGround(LoadedScene& loaded, const dvec3& color) {
    constexpr double kDarkest = 0.3;
    const auto lighten = [&](Scene& scene) {
        if (glm::any(glm::greaterThan(shownBackground(scene), dvec3(kDarkest)))) return;
        scene.background = encodesSrgb(scene) ? decodeSrgb(color) : color;
    };
    const auto fogged = [](const LoadedView& view) { return view.scene.fog.mode != FogMode::None; };
    if (std::ranges::any_of(loaded.views, fogged)) return;
    lighten(loaded.scene);
    for (LoadedView& view : loaded.views) lighten(view.scene);
}

}  // namespace shadelab
