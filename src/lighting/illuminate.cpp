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

Material tinted(Material material, const SurfacePoint& point) {
    material.diffuseColor *= point.tint;
    return material;
}

LightShare fromOnePoint(const Site& site, const Light& light, const dvec3& source, int index = 0) {
    const Shading& shading = site.scene.shading;
    const Mistakes& mistakes = site.scene.mistakes;
    const Arrival arrival = arrivalAt(site.point.position, light, source);
    const dvec3 toLight = arrival.L;
    const TermSwitches terms = termsInForce(site.scene);

    LightShare share{.distance = arrival.distance,
                     .attenuation = arrival.attenuation,
                     .range = arrival.range,
                     .spot = arrival.spot,
                     .falloff = arrival.falloff()};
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
    if (model.microfacets || showsFacets(site.scene.output.channel))
        share.facets = Microfacets(site.material.roughness, shading.facets).at(site.N, share.L, site.V);
    if (share.NdotL > 0 || mistakes.ungatedSpecular) {
        share.shine = model.shine(site.N, share.L, site.V, exponentInForce(shading, site.material));
    }

    const double arriving = light.intensity * share.shadow * share.falloff;
    const Response response =
        model.respond(shading, tinted(site.material, site.point), site.N, share.L, site.V, mistakes);
    if (terms.diffuse) share.diffuse = arriving * response.diffuse * light.color;
    if (terms.specular) {
        const dvec3 color = arriving * light.specularColor.value_or(light.color);
        share.specular = response.specular * color;
        share.tintedSpecular = response.tintedSpecular * color;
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
    share.diffuse = share.specular = share.tintedSpecular = dvec3(0);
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
        share.tintedSpecular += one.tintedSpecular / count;
    }
    return share;
}

void addSkyLight(Illumination& lit, const Site& site) {
    const EnvironmentMap environment(site.scene, site.surroundings.sky);
    const Material material = tinted(site.material, site.point);
    SkyShare& sky = lit.sky.emplace(SkyShare{environment.blurredAlong(site.N, 1)});
    sky.diffuse = lit.tinted.ambient = material.kd * material.diffuseColor * sky.aroundN;
    if (hasMicrofacets(site.scene)) {
        const FacetSwitches switches = site.scene.shading.facets;
        const dvec3 albedo = tabledAlbedo(switches, glm::dot(site.N, site.V), material.roughness);
        sky.aroundR =
            environment.blurredAlong(mirrorDirection(site.N, site.V), switches.distribution ? material.roughness : 1);
        sky.diffuse = (1 - material.metallic) * albedo.z * material.diffuseColor * sky.aroundN;
        sky.glossy = (headOnReflectance(material) * albedo.x + albedo.y) * sky.aroundR;
        lit.tinted.ambient = sky.diffuse + material.metallic * material.diffuseColor * albedo.x * sky.aroundR;
    }
    lit.terms.ambient = sky.diffuse + sky.glossy;
}

void addAmbient(Illumination& lit, const Site& site) {
    if (site.surroundings.sky != nullptr && site.scene.environment.lighting) {
        addSkyLight(lit, site);
    } else {
        lit.terms.ambient = lit.tinted.ambient =
            site.material.ka * site.material.ambientColor * site.point.tint * site.scene.ambient;
    }
    lit.terms.ambient *= site.point.occlusion;
    lit.tinted.ambient *= site.point.occlusion;
}

/// An environment map knows only the first surface, so a ray always enters, and never comes out.
MirrorShare mirrorShare(const Site& site) {
    const EnvironmentMap environment(site.scene, site.surroundings.sky);
    const Material& material = site.material;
    MirrorShare share{crossBoundary(unit(glm::dot(site.N, site.V) < 0 ? -site.N : site.N), site.V, material.ior)};
    share.reflected = environment.seenAlong(share.boundary.reflected);
    share.refracted = environment.seenAlong(share.boundary.refracted);
    share.sum = material.mirror * share.reflected +
                material.transmission * glm::mix(share.refracted, share.reflected, share.boundary.F);
    return share;
}

}  // namespace

dvec3 ambientTerm(const Scene& scene, const Material& material, const SurfacePoint& point, const dvec3& V,
                  const Sky* sky) {
    Illumination lit;
    addAmbient(lit, {scene, material, {.sky = sky}, point, point.normal, V});
    return lit.terms.ambient;
}

Illumination illuminate(const Scene& scene, const Material& material, const SurfacePoint& point,
                        const Surroundings& surroundings) {
    const Viewpoint camera(scene.camera, {1, 1});
    const bool infinite = camera.orthographic || scene.shading.viewer == Viewer::Infinite;

    Illumination result;
    result.point = point;
    result.N = point.mappedNormal.value_or(point.normal);
    if (scene.mistakes.mixedSpaces) result.N = dmat3(camera.viewFromWorld) * result.N;
    result.V = infinite ? -camera.forward : unit(camera.eye - point.position);
    if (material.unlit && showsColor(scene.output.channel)) {
        if (scene.output.channel != Channel::Indirect)
            result.terms.ambient = result.tinted.ambient = material.diffuseColor * point.tint;
        return result;
    }
    if (termsInForce(scene).emissive) result.terms.emissive = material.emissive;

    const Site site{scene, material, surroundings, point, result.N, result.V};
    if (termsInForce(scene).ambient) addAmbient(result, site);
    for (int i = 0; i < std::ssize(scene.lights); ++i) {
        if (!scene.lights[i].enabled) continue;
        LightShare& share = result.lights.emplace_back(fromLight(site, scene.lights[i]));
        share.light = i;
        result.terms.diffuse += share.diffuse;
        result.terms.specular += share.specular;
        result.tinted.specular += share.tintedSpecular;
    }
    result.tinted.diffuse = result.terms.diffuse;
    if (showsMirrors(scene) && (material.mirror > 0 || material.transmission > 0))
        result.terms.specular += result.mirror.emplace(mirrorShare(site)).sum;
    return result;
}

}  // namespace shadelab
