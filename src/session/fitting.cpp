#include "session/fitting.hpp"

#include "base/resources.hpp"
#include "base/srgb.hpp"
#include "lighting/equations.hpp"
#include "scene/edits.hpp"
#include "scene/material_presets.hpp"
#include "scene/queries.hpp"
#include "scene/scene_file.hpp"
#include "session/setting.hpp"

#include <algorithm>

namespace shadelab {
namespace {

/// Distance hardly shows on one teapot, so the start-up scene's gets a floor, and pillars that recede.
void addScenery(Lab& lab) {
    if (lab.session.lesson() != nullptr || lab.scene().objects.size() != 1) return;
    const Object& only = lab.scene().objects.front();
    if (only.mesh != Shape::Teapot || !only.file.empty() || only.position != dvec3(0) || only.scale != dvec3(1)) return;
    const std::vector<Object> scenery = parseScene(std::string(resource("assets/scenery.json")), {}).objects;
    lab.edit([&](Scene& scene) { scene.objects.insert(scene.objects.end(), scenery.begin(), scenery.end()); });
    lab.notices.post(Severity::Info, "A floor and pillars are added, to show distance.");
}

/// A mist that begins at the subject and barely touches it, and takes the far end of a floor into the background.
Fog fogFor(const Setting& setting, Fog fog) {
    constexpr dvec3 kMist{0.62, 0.68, 0.76};
    const Bounds subject = setting.focus();
    const double middle = std::max(setting.viewpoint.depthOf(subject.center()), subject.radius());
    fog.start = roundish(middle - 0.6 * subject.radius());
    fog.end = roundish(std::max(setting.world.depthRange(setting.viewpoint).y * 0.8, middle + 3 * subject.radius()));
    fog.density = roundish((fog.mode == FogMode::Exp2 ? 0.5 : 0.35) / middle);
    fog.color = encodesSrgb(setting.scene) ? tidied(decodeSrgb(kMist), 1) : kMist;
    fog.background = true;
    return fog;
}

void keepBrightness(Light& light, const Light& before, const Bounds& target) {
    const auto factorOf = [&](const Light& each) {
        const double toCenter = glm::distance(each.position, target.center());
        return attenuationFactor(each, std::max(toCenter - 0.5 * target.radius(), 0.5 * toCenter));
    };
    if (factorOf(before) != factorOf(light))
        light.intensity = roundish(before.intensity * factorOf(before) / factorOf(light), 3);
}

/// It goes on shining from where it did, on what it did.
void fitType(Light& light, const Light& before, const Bounds& target) {
    if (light.hasPosition() && !before.hasPosition() && light.position == Light{}.position)
        light.position = tidied(target.center() - 3 * target.radius() * unit(light.direction), target.radius());
    const dvec3 toTarget = target.center() - light.position;
    const bool misses = glm::distance(unit(light.direction) * glm::length(toTarget), toTarget) > target.radius() / 2;
    const bool needsCone = light.isAimed() && light.outerAngle == Light{}.outerAngle;
    if ((light.isAimed() || !light.hasPosition()) && (misses || needsCone)) aimAt(light, target);
    keepBrightness(light, before, target);
}

/// Whether more of the scene's materials have some of that key than before.
bool gains(const Scene& scene, const Scene& before, std::optional<double> MaterialKeys::*key) {
    const auto countIn = [&](const Scene& counted) {
        const auto has = [&](const MaterialKeys& keys) { return keys.*key > 0; };
        std::ptrdiff_t count = 0;
        for (const Object& object : counted.objects)
            count += std::ranges::count_if(object.materials, has) + (has(object.material) ? 1 : 0);
        return count;
    };
    return countIn(scene) > countIn(before);
}

void fitGlassAndMirrors(Scene& scene, const Scene& before, Notices& notices) {
    constexpr int kBouncesInGlass = 12;  // With fewer, the rays that it traps leave black patches.
    const bool newGlass = gains(scene, before, &MaterialKeys::transmission);
    if (newGlass && scene.tracing.bounces == Tracing{}.bounces) scene.tracing.bounces = kBouncesInGlass;
    if (tracesPixels(scene) || hasEnvironment(scene) || !(newGlass || gains(scene, before, &MaterialKeys::mirror)))
        return;
    showEnvironment(scene, "day");
    notices.post(Severity::Info, "A sky is added, since without rays a mirror or glass shows nothing else.");
}

}  // namespace

void fitWhatChanged(Lab& lab, const Scene& before) {
    if (!lab.authoring() || lab.scene().lights.size() != before.lights.size() ||
        lab.scene().objects.size() != before.objects.size())
        return;
    const bool firstFog = before.fog == Fog{} && lab.scene().fog.mode != FogMode::None;
    if (firstFog || !std::ranges::equal(lab.scene().lights, before.lights, {}, &Light::type, &Light::type))
        addScenery(lab);
    Scene scene = lab.scene();
    if (firstFog) scene.fog = fogFor(Setting(lab), scene.fog);
    if (reflectionControls(scene).metallicRoughness != reflectionControls(before).metallicRoughness)
        renewPresets(scene, before);
    if (!hasEnvironment(before) && hasEnvironment(scene)) {
        showHorizon(scene);
        showEnvironment(scene, scene.environment.image);
    }
    fitGlassAndMirrors(scene, before, lab.notices);
    for (std::size_t i = 0; i < scene.lights.size(); ++i) {
        if (scene.lights[i].type != before.lights[i].type)
            fitType(scene.lights[i], before.lights[i], Setting(lab).focus());
    }
    for (std::size_t i = 0; i < before.objects.size() && std::ranges::any_of(before.objects, isFloor); ++i) {
        if (scene.objects[i].mesh == before.objects[i].mesh) continue;
        const double sunk =
            boundsAlone(lab.assets(), before.objects[i]).min.y - boundsAlone(lab.assets(), scene.objects[i]).min.y;
        if (std::isfinite(sunk)) scene.objects[i].position.y += sunk;
    }
    if (scene != lab.scene()) lab.edit([&](Scene& edited) { edited = scene; });
}

std::optional<AttenuationLaw> lawOf(const Light& light) {
    const dvec3& coefficients = light.attenuation;
    for (int i = 0; i < 3; ++i) {
        if (coefficients[i] == coefficients.x + coefficients.y + coefficients.z) return static_cast<AttenuationLaw>(i);
    }
    return std::nullopt;
}

void chooseLaw(Lab& lab, int light, AttenuationLaw law) {
    if (law != AttenuationLaw::None) addScenery(lab);
    const Bounds target = Setting(lab).focus();
    lab.edit([&](Scene& scene) {
        Light& chosen = scene.lights[light];
        const Light before = chosen;
        chosen.attenuation = dvec3(0);
        chosen.attenuation[static_cast<int>(law)] = 1;
        keepBrightness(chosen, before, target);
    });
}

}  // namespace shadelab
