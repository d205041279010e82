#include "trace/traced_world.hpp"

#include "scene/queries.hpp"
#include "world/surface_maps.hpp"
#include "world/texture_lookup.hpp"

namespace shadelab {
namespace {

template <typename Result, typename ValueAt>
Result blendAt(const Instance& instance, const WorldHit& hit, ValueAt valueAt) {
    Result sum(0);
    for (int i = 0; i < 3; ++i)
        sum += hit.own.weights[i] * Result(valueAt(instance.geometry->mesh.triangles[hit.own.triangle][i]));
    return sum;
}

}  // namespace

Seams seamsFor(const Scene& scene) {
    const bool manyRays = methodInForce(scene) == TraceMethod::Paths && scene.output.antialias != Antialias::None;
    return manyRays ? Seams::Quick : Seams::Watertight;
}

TracedWorld::TracedWorld(Scene tracedScene, World tracedWorld)
    : scene(std::move(tracedScene)),
      world(std::move(tracedWorld)),
      mesh(WorldMesh::of(world, seamsFor(scene))),
      environment(scene, world.sky.get()) {
    const TermSwitches& terms = scene.shading.terms;
    for (const Light& light : scene.lights) {
        if (!light.enabled || light.intensity == 0) continue;
        lamps.push_back({&light,
                         {light, 1},
                         terms.diffuse ? light.intensity * light.color : dvec3(0),
                         terms.specular ? light.intensity * light.specularColor.value_or(light.color) : dvec3(0)});
    }
    for (int i = 0; i < std::ssize(world.instances); ++i) {
        const Instance& instance = world.instances[i];
        seeThrough_ = seeThrough_ || instance.blended() || instance.leastAlphaSeen() > 0;
        const bool emits = terms.emissive && !instance.material.unlit;
        const double glow = emits ? largestOf(instance.material.emissive + instance.mappedEmissive) : 0;
        glowOfInstance_.push_back(glow);
        for (Index triangle = 0; glow > 0 && triangle < instance.geometry->mesh.triangles.size(); ++triangle) {
            glowing_.add(glow * mesh->pointOn(i, {triangle}).area);
            glowingTriangles_.emplace_back(i, triangle);
        }
    }
}

dvec2 TracedWorld::uvAt(const WorldHit& hit) const {
    const Instance& instance = world.instances[hit.instance];
    return blendAt<dvec2>(instance, hit, [&](Index vertex) { return instance.geometry->mesh.uvs[vertex]; });
}

Spot TracedWorld::spotAt(const WorldHit& hit, const dvec3& V) const {
    const Instance& instance = world.instances[hit.instance];
    Spot spot(hit, instance.material);
    spot.inside = glm::dot(hit.face, V) < 0;
    if (instance.hasMaps()) {
        const auto tangent = blendAt<dvec4>(instance, hit, [&](Index vertex) { return tangentOf(instance, vertex); });
        const Finish finish = finishAt(instance, {}, {hit.normal, tangent}, [&](const Texture& map) {
            return dvec3(sampleTexture(map, Encoding::None, uvAt(hit)));
        });
        spot.material = finish.material;
        spot.occlusion = finish.occlusion;
        if (finish.bump && finish.bump->normal != dvec3(0)) spot.N = finish.bump->normal;
    }
    if (spot.inside) {
        spot.N = -spot.N;
        spot.face = -spot.face;
    }
    const auto texelOf = [&](const Texture& texture) {
        return dvec3(sampleTexture(texture, scene.output.encoding, uvAt(hit)));
    };
    const std::vector<vec3>& colors = instance.geometry->mesh.colors;
    if (instance.emissiveTexture) spot.material.emissive = instance.mappedEmissive * texelOf(instance.emissiveTexture);
    if (colors.empty() && !instance.texture) return spot;
    dvec3 tint = instance.texture ? texelOf(instance.texture) : dvec3(1);
    if (!colors.empty()) tint *= blendAt<dvec3>(instance, hit, [&](Index vertex) { return colors[vertex]; });
    spot.material.diffuseColor *= tint;
    spot.material.ambientColor *= tint;
    return spot;
}

double TracedWorld::opacityAt(const WorldHit& hit) const {
    if (!seeThrough_) return 1;
    const Instance& instance = world.instances[hit.instance];
    if (!instance.reaches(instance.leastAlphaSeen(), hit.own)) return 0;
    const bool textured = instance.texture && instance.material.textureAlpha;
    return instance.material.opacity * (textured ? sampleTexture(instance.texture, Encoding::None, uvAt(hit)).a : 1);
}

double TracedWorld::clearAlong(const Ray& ray, double distance, Clearness clearness) const {
    if (!seeThrough_) return mesh->anyHit(ray, 0, distance) ? 0 : 1;
    double clear = 1;
    for (auto hit = mesh->firstHit(ray, 0, distance); hit; hit = mesh->firstHit(ray, justPast(*hit), distance)) {
        const Instance& instance = world.instances[hit->instance];
        if (clearness == Clearness::AsOpacity) clear *= 1 - opacityAt(*hit);
        if (clearness == Clearness::AsShadowMaps && instance.reaches(instance.leastAlphaCasting(), hit->own)) clear = 0;
        if (clear == 0) break;
    }
    return clear;
}

WorldHit TracedWorld::pickGlowing(dvec2 random) const {
    const auto [instance, triangle] = glowingTriangles_[glowing_.pick(random.x)];
    const double across = std::sqrt(random.x);
    return mesh->pointOn(instance, {triangle, 0, {1 - across, across * random.y, across * (1 - random.y)}});
}

}  // namespace shadelab
