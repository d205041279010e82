#include "render/uniform_blocks.hpp"

#include "lighting/area_light.hpp"
#include "lighting/equations.hpp"

namespace shadelab {
namespace {

constexpr double kHuge = 1e30;

float single(double value) {
    return static_cast<float>(glm::clamp(value, -kHuge, kHuge));
}

LightBlock lightBlock(const Light& light, int pointCount) {
    const LightPoints points(light, pointCount);
    const double cosOuter = std::cos(glm::radians(light.outerAngle));
    const double penumbra = std::cos(glm::radians(light.innerAngle)) - cosOuter;
    return {.position = light.position,
            .inverseRange = light.range > 0 ? single(1 / light.range) : 0,
            .direction = unit(light.direction),
            .exponent = single(light.exponent),
            .Id = light.intensity * light.color,
            .cosOuter = single(cosOuter),
            .Is = light.intensity * light.specularColor.value_or(light.color),
            .inversePenumbra = single(penumbra > 0 ? 1 / penumbra : kHuge),
            .attenuation = light.attenuation,
            .leastDivisor = light.clampAttenuation ? 1 : 1e-12F,
            .width = points.width,
            .points = points.count,
            .height = points.height,
            .stride = points.stride};
}

}  // namespace

FrameBlock frameBlock(const Scene& scene, const World& world, const Viewpoint& viewpoint,
                      std::span<const int> pointCounts) {
    const TermSwitches& terms = scene.shading.terms;
    const bool infinite = viewpoint.orthographic || scene.shading.viewer == Viewer::Infinite;
    FrameBlock block{};
    block.viewFromWorld = viewpoint.viewFromWorld;
    block.viewer = infinite ? vec4(-viewpoint.forward, 0) : vec4(viewpoint.eye, 1);
    block.termSwitches = vec4(terms.emissive, terms.ambient, terms.diffuse, terms.specular);
    block.eye = viewpoint.eye;
    block.forward = viewpoint.forward;
    block.shadowBias = single(scene.shadows.bias);
    block.Ia = scene.ambient;
    block.fogColor = clampColor(scene.fog.color);
    block.fogDensity = single(scene.fog.density);
    block.fogStart = single(scene.fog.start);
    block.fogEnd = single(scene.fog.end);
    block.fogScales = dvec2(scene.fog.scaleFront, scene.fog.scaleBack);
    if (scene.output.channel == Channel::Depth) block.depthRange = world.depthRange(viewpoint);
    for (std::size_t i = 0; i < scene.lights.size(); ++i) block.lights[i] = lightBlock(scene.lights[i], pointCounts[i]);
    return block;
}

ObjectBlock objectBlock(const Shading& shading, const Instance& instance) {
    const Material& material = instance.material;
    const dmat3 normals = instance.normalMatrix();
    return {.worldFromObject = instance.worldFromObject,
            .normalMatrix = {vec4(normals[0], 0), vec4(normals[1], 0), vec4(normals[2], 0)},
            .Oa = material.ambientColor,
            .ka = single(material.ka),
            .Od = material.diffuseColor,
            .kd = single(material.kd),
            .Os = material.specularColor,
            .ks = single(material.ks),
            .E = material.emissive,
            .n = single(exponentInForce(shading, material))};
}

}  // namespace shadelab
