#include "lighting/illuminate.hpp"

#include "lighting/area_light.hpp"
#include "lighting/equations.hpp"
#include "lighting/reflection_model.hpp"
#include "scene/queries.hpp"
#include "scene/viewpoint.hpp"

namespace shadelab {
namespace {

struct Site {
    const Scene& scene;
    const Material& material;
    const Surroundings& surroundings;
    const SurfacePoint& point;
    dvec3 N, V;
};

LightShare fromOnePoint(const Site& site, const Light& light, const dvec3& source, int index = 0) {
    const Shading& shading = site.scene.shading;
    const Mistakes& mistakes = site.scene.mistakes;
    const bool directional = light.type == LightType::Directional;
    const dvec3 toLight = directional ? -unit(light.direction) : unit(source - site.point.position);
    const double offAxis = glm::dot(unit(light.direction), -toLight);

    LightShare share;
    share.distance = directional ? kInfinity : glm::distance(source, site.point.position);
    share.attenuation = attenuationFactor(light, share.distance);
    share.range = rangeFactor(light, share.distance);
    share.spot = light.type == LightType::Spot ? spotFactor(light, offAxis) : 1;
    if (light.type == LightType::Area) share.spot = std::max(offAxis, 0.0);
    share.falloff = share.attenuation * share.range * share.spot;
    const auto& blocked = site.surroundings.blocked;
    const bool facesAway = glm::dot(site.point.normal, toLight) <= 0;
    share.shadow =
        light.shadows && blocked && (facesAway || blocked(site.point, {light, index, toLight, share.distance})) ? 0 : 1;

    share.L = mistakes.reversedLight ? -toLight : toLight;
    share.R = mirrorDirection(site.N, share.L);
    share.H = unit(share.L + site.V);
    share.NdotL = glm::dot(site.N, share.L);
    const ReflectionModel& model = modelOf(site.scene);
    share.highlightCosine = model.highlight.cosine(site.N, share.L, site.V);
    if (!model.predictable) return share;
    if (share.NdotL > 0 || mistakes.ungatedSpecular) {
        share.shine = model.shine(site.N, share.L, site.V, exponentInForce(shading, site.material));
    }

    const Material& material = site.material;
    const double arriving = light.intensity * share.shadow * share.falloff;
    const double lambert = mistakes.unclampedDiffuse ? share.NdotL : std::max(share.NdotL, 0.0);
    if (shading.terms.diffuse) {
        share.diffuse = arriving * material.kd * lambert * material.diffuseColor * site.point.tint * light.color;
    }
    if (shading.terms.specular) {
        const dvec3 color = light.specularColor.value_or(light.color);
        share.specular = arriving * material.ks * share.shine * material.specularColor * color;
    }
    return share;
}

LightShare fromLight(const Site& site, const Light& light) {
    LightShare share = fromOnePoint(site, light, light.position);
    if (light.type != LightType::Area) return share;

    const auto& pointCount = site.surroundings.pointCount;
    const LightPoints points(light, pointCount ? pointCount(light) : kMaxAreaSamples);
    share.points = points.count;
    share.shine = share.attenuation = share.range = share.spot = share.falloff = share.shadow = 0;
    share.diffuse = share.specular = dvec3(0);
    const double count = points.count;
    for (int i = 0; i < points.count; ++i) {
        const LightShare one = fromOnePoint(site, light, points.at(i), i);
        share.shine += one.shine / count;
        share.attenuation += one.attenuation / count;
        share.range += one.range / count;
        share.spot += one.spot / count;
        share.falloff += one.falloff / count;
        share.shadow += one.shadow / count;
        share.diffuse += one.diffuse / count;
        share.specular += one.specular / count;
    }
    return share;
}

}  // namespace

Illumination illuminate(const Scene& scene, const Material& material, const SurfacePoint& point,
                        const Surroundings& surroundings) {
    const Viewpoint camera(scene.camera, {1, 1});
    const bool infinite = camera.orthographic || scene.shading.viewer == Viewer::Infinite;

    Illumination result;
    result.point = point;
    result.N = scene.mistakes.mixedSpaces ? dmat3(camera.viewFromWorld) * point.normal : point.normal;
    result.V = infinite ? -camera.forward : unit(camera.eye - point.position);
    if (material.unlit && showsColor(scene.output.channel)) {
        result.terms.ambient = material.diffuseColor * point.tint;
        return result;
    }
    if (scene.shading.terms.emissive) result.terms.emissive = material.emissive;
    if (scene.shading.terms.ambient) {
        result.terms.ambient = material.ka * material.ambientColor * point.tint * scene.ambient;
    }

    const Site site{scene, material, surroundings, point, result.N, result.V};
    for (int i = 0; i < std::ssize(scene.lights); ++i) {
        if (!scene.lights[i].enabled) continue;
        LightShare& share = result.lights.emplace_back(fromLight(site, scene.lights[i]));
        share.light = i;
        result.terms.diffuse += share.diffuse;
        result.terms.specular += share.specular;
    }
    return result;
}

}  // namespace shadelab
