#include "render/uniform_blocks.hpp"

#include "lighting/area_light.hpp"
#include "lighting/equations.hpp"
#include "render/variant.hpp"
#include "scene/queries.hpp"
#include "world/surface_maps.hpp"

#include <algorithm>

namespace shadelab {
namespace {

constexpr double kHuge = 1e30;

float single(double value) {
    return static_cast<float>(glm::clamp(value, -kHuge, kHuge));
}

/// The exposure multiplies every source of light, and so their sum.
vec3 exposedIf(bool on, const Scene& scene, const dvec3& color) {
    return on ? std::exp2(scene.output.exposure) * color : dvec3(0);
}

ShadowMapBlock shadowMapBlock(const ShadowPlan& plan, int light) {
    const auto fit = std::ranges::find(plan.fits, light, &ShadowFit::light);
    if (fit == plan.fits.end()) return {};
    return {.xAxis = fit->axes[0],
            .nearPlane = single(fit->nearPlane),
            .yAxis = fit->axes[1],
            .farPlane = single(fit->farPlane),
            .zAxis = fit->axes[2],
            .halfExtent = single(fit->halfExtent),
            .focus = fit->focus,
            .faces = fit->faces,
            .firstLayer = fit->firstLayer,
            .tilesPerSide = fit->tilesPerSide,
            .tileTexels = single(fit->tileTexels),
            .layerTexels = single(plan.layerTexels)};
}

LightBlock lightBlock(const Scene& scene, const Light& light, int pointCount, const ShadowMapBlock& map) {
    const TermSwitches terms = termsInForce(scene);
    const LightPoints points(light, pointCount);
    return {.position = light.position,
            .range = single(light.range),
            .direction = unit(light.direction),
            .exponent = single(light.exponent),
            .Id = exposedIf(terms.diffuse, scene, light.intensity * light.color),
            .cosInner = single(std::cos(glm::radians(light.innerAngle))),
            .Is = exposedIf(terms.specular, scene, light.intensity * light.specularColor.value_or(light.color)),
            .cosOuter = single(std::cos(glm::radians(light.outerAngle))),
            .attenuation = light.attenuation,
            .clampAttenuation = light.clampAttenuation ? 1 : 0,
            .width = points.width,
            .points = points.count,
            .height = points.height,
            .stride = points.stride,
            .type = static_cast<int>(light.type),
            .shadows = light.shadows ? 1 : 0,
            .map = map};
}

}  // namespace

FrameBlock frameBlock(const Scene& scene, const World& world, const Viewpoint& viewpoint,
                      std::span<const int> pointCounts, const ShadowPlan& shadows) {
    const TermSwitches terms = termsInForce(scene);
    const bool infinite = viewpoint.orthographic || scene.shading.viewer == Viewer::Infinite;
    FrameBlock block{};
    block.viewFromWorld = viewpoint.viewFromWorld;
    block.viewer = infinite ? vec4(-viewpoint.forward, 0) : vec4(viewpoint.eye, 1);
    block.eye = viewpoint.eye;
    block.forward = viewpoint.forward;
    block.shadowBias = single(scene.shadows.bias);
    block.Ia = exposedIf(terms.ambient, scene, scene.ambient);
    block.fogColor = clampColor(scene.fog.color);
    block.fogDensity = single(scene.fog.density);
    block.fogStart = single(scene.fog.start);
    block.fogEnd = single(scene.fog.end);
    block.fogScales = dvec2(scene.fog.scaleFront, scene.fog.scaleBack);
    if (scene.output.channel == Channel::Depth) block.depthRange = world.depthRange(viewpoint);
    for (const int i : lightsInForce(scene)) {
        block.lights[block.lightCount++] =
            lightBlock(scene, scene.lights[i], pointCounts[i], shadowMapBlock(shadows, i));
    }
    return block;
}

ObjectBlock objectBlock(const Scene& scene, const Instance& instance) {
    const Shading& shading = scene.shading;
    const Material material = readsMaps(scene) ? instance.material : materialWithoutMaps(instance);
    const bool shinesAlone = material.unlit && showsColor(scene.output.channel);
    const dmat3 normals = instance.normalMatrix();
    return {.worldFromObject = instance.worldFromObject,
            .normalMatrix = {vec4(normals[0], 0), vec4(normals[1], 0), vec4(normals[2], 0)},
            .Oa = material.ambientColor,
            .ka = single(material.ka),
            .Od = shinesAlone ? exposedIf(scene.output.channel != Channel::Indirect, scene, material.diffuseColor)
                              : vec3(material.diffuseColor),
            .kd = single(material.kd),
            .Os = material.specularColor,
            .ks = single(material.ks),
            .E = exposedIf(termsInForce(scene).emissive, scene, material.emissive),
            .n = single(exponentInForce(shading, material)),
            .metallic = single(material.metallic),
            .roughness = single(material.roughness),
            .mappedE = exposedIf(termsInForce(scene).emissive, scene, instance.mappedEmissive),
            .opacity = single(material.opacity),
            .leastAlpha = single(instance.leastAlphaSeen() - 1e-6)};
}

}  // namespace shadelab
