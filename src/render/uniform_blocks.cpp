#include "render/uniform_blocks.hpp"

#include "lighting/area_light.hpp"
#include "lighting/equations.hpp"

namespace shadelab {
namespace {

constexpr double kHuge = 1e30;

float single(double value) {
    return static_cast<float>(glm::clamp(value, -kHuge, kHuge));
}

vec3 switched(bool on, const dvec3& color) {
    return on ? color : dvec3(0);
}

LightBlock lightBlock(const Light& light, const TermSwitches& terms) {
    const double cosOuter = std::cos(glm::radians(light.outerAngle));
    const double penumbra = std::cos(glm::radians(light.innerAngle)) - cosOuter;
    return {.position = light.position,
            .inverseRange = light.range > 0 ? single(1 / light.range) : 0,
            .direction = unit(light.direction),
            .exponent = single(light.exponent),
            .Id = switched(terms.diffuse, light.intensity * light.color),
            .cosOuter = single(cosOuter),
            .Is = switched(terms.specular, light.intensity * light.specularColor.value_or(light.color)),
            .inversePenumbra = single(penumbra > 0 ? 1 / penumbra : kHuge),
            .attenuation = light.attenuation,
            .leastDivisor = light.clampAttenuation ? 1 : 1e-12F};
}

}  // namespace

FrameBlock frameBlock(const Scene& scene, const World& world, const Viewpoint& viewpoint,
                      std::span<const int> pointCounts) {
    const TermSwitches& terms = scene.shading.terms;
    const bool infinite = viewpoint.orthographic || scene.shading.viewer == Viewer::Infinite;
    FrameBlock block{};
    block.viewFromWorld = viewpoint.viewFromWorld;
    block.viewer = infinite ? vec4(-viewpoint.forward, 0) : vec4(viewpoint.eye, 1);
    block.eye = viewpoint.eye;
    block.forward = viewpoint.forward;
    block.shadowBias = single(scene.shadows.bias);
    block.Ia = switched(terms.ambient, scene.ambient);
    block.fogColor = clampColor(scene.fog.color);
    block.fogDensity = single(scene.fog.density);
    block.fogStart = single(scene.fog.start);
    block.fogEnd = single(scene.fog.end);
    block.fogScales = dvec2(scene.fog.scaleFront, scene.fog.scaleBack);
    if (scene.output.channel == Channel::Depth) block.depthRange = world.depthRange(viewpoint);
    for (std::size_t i = 0; i < scene.lights.size(); ++i) {
        const LightPoints points(scene.lights[i], pointCounts[i]);
        block.lights[i] = lightBlock(scene.lights[i], terms);
        block.rectangles[i] = {points.width, points.count, points.height, points.stride};
    }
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
            .E = switched(shading.terms.emissive, material.emissive),
            .n = single(exponentInForce(shading, material))};
}

}  // namespace shadelab
