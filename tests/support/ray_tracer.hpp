#pragma once

#include "support/textbook.hpp"
#include "world/assets.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

namespace shadelab {

/// The judge of the shaders and the probe: docs/lighting.md written out a second time, slowly and in double precision.
/// It takes meshes, materials and images from shadelab and nothing else: no camera, matrix, ray caster or equation.
/// Its normal maps suit flat faces and bilinear filtering, and its sky gives no light.
class RayTracer {
public:
    struct Vertex {
        dvec3 position{0}, normal{0}, tint{0};
        dvec2 uv{0};
    };
    struct Face {
        std::array<Vertex, 3> corners;
        Vertex center;  ///< Of its polygon.
        dvec3 outward;
    };
    struct Body {
        std::vector<Face> faces;
        Material material;
        std::shared_ptr<const Image> normalMap;
        Bounds box;
    };
    struct Hit {
        const Body* body;
        const Face* face;
        dvec3 weights;
        double t;
    };

    /// An area light is integrated on a square grid with `areaSteps` points a side.
    RayTracer(const Scene& scene, ivec2 size, int areaSteps = 24) : scene_(scene), size_(size), areaSteps_(areaSteps) {
        forward_ = glm::normalize(scene.camera.target - scene.camera.position);
        right_ = glm::normalize(glm::cross(forward_, scene.camera.up));
        const World world = Assets().worldOf(scene);
        for (const Instance& instance : world.instances) add(instance, scene.objects[instance.object]);
        sky_ = world.sky;
    }

    std::optional<Hit> hitAt(dvec2 place) const {
        return cast(rayAt(place), scene_.camera.nearPlane, scene_.camera.farPlane);
    }

    /// From 0 to 255, not rounded.
    dvec3 levelsAt(dvec2 place) const {
        const auto hit = hitAt(place);
        dvec3 color = hit    ? shade(*hit, rayAt(place))
                      : sky_ ? shown(beyond(rayAt(place).direction))
                             : scene_.background;
        for (int i = 0; i < 3 && scene_.output.encoding == Encoding::Srgb; ++i) {
            color[i] = color[i] > 0.0031308 ? 1.055 * std::pow(color[i], 1 / 2.4) - 0.055 : 12.92 * color[i];
        }
        return color * 255.0;
    }

private:
    bool parallel() const { return scene_.camera.projection == Projection::Orthographic; }
    double depthOf(const dvec3& point) const { return glm::dot(point - scene_.camera.position, forward_); }

    void add(const Instance& instance, const Object& object) {
        const dvec3 c = glm::cos(object.rotation * kPi / 180.0);
        const dvec3 s = glm::sin(object.rotation * kPi / 180.0);
        const dmat3 linear = dmat3(c.z, s.z, 0, -s.z, c.z, 0, 0, 0, 1) * dmat3(c.y, 0, -s.y, 0, 1, 0, s.y, 0, c.y) *
                             dmat3(1, 0, 0, 0, c.x, s.x, 0, -s.x, c.x) *
                             dmat3(object.scale.x, 0, 0, 0, object.scale.y, 0, 0, 0, object.scale.z);
        const double handedness = glm::determinant(linear) < 0 ? -1 : 1;
        const Mesh& mesh = instance.geometry->mesh;
        const auto vertex = [&](Index i) {
            return Vertex{linear * dvec3(mesh.positions[i]) + object.position,
                          glm::normalize(glm::transpose(glm::inverse(linear)) * dvec3(mesh.normals[i])),
                          mesh.colors.empty() ? dvec3(1) : dvec3(mesh.colors[i]),
                          mesh.uvs.empty() ? dvec2(0) : dvec2(mesh.uvs[i])};
        };
        Body& body = bodies_.emplace_back(Body{.material = instance.material, .normalMap = instance.normalMap.image});
        for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
            Face face{{vertex(mesh.triangles[i][0]), vertex(mesh.triangles[i][1]), vertex(mesh.triangles[i][2])}};
            const auto& [a, b, d] = face.corners;
            face.outward = handedness * glm::cross(b.position - a.position, d.position - a.position);
            const auto polygon = mesh.polygon(mesh.polygonOfTriangle[i]);
            dvec3 previous = vertex(polygon.back()).position;
            for (const Index index : polygon) {
                const Vertex corner = vertex(index);
                face.center.position += corner.position / static_cast<double>(polygon.size());
                face.center.tint += corner.tint / static_cast<double>(polygon.size());
                face.center.normal += handedness * glm::cross(previous, corner.position);
                body.box.add(previous = corner.position);
            }
            face.center.normal = glm::normalize(face.center.normal);
            body.faces.push_back(face);
        }
    }

    Ray rayAt(dvec2 place) const {
        const Camera& camera = scene_.camera;
        const double height = parallel() ? camera.height : 2 * std::tan(camera.fov * kPi / 360);
        const dvec2 offset = (place - size_ / 2.0) * height / size_.y;
        const dvec3 aside = offset.x * right_ - offset.y * glm::cross(right_, forward_);
        return parallel() ? Ray{camera.position + aside, forward_} : Ray{camera.position, forward_ + aside};
    }

    /// Möller and Trumbore's test, on every triangle of every body that the ray comes near.
    std::optional<Hit> cast(const Ray& ray, double from, double to) const {
        std::optional<Hit> nearest;
        for (const Body& body : bodies_) {
            const dvec3 miss = glm::cross(body.box.center() - ray.origin, glm::normalize(ray.direction));
            if (glm::length(miss) > body.box.radius()) continue;
            for (const Face& face : body.faces) {
                const dvec3 first = face.corners[1].position - face.corners[0].position;
                const dvec3 second = face.corners[2].position - face.corners[0].position;
                const dvec3 start = ray.origin - face.corners[0].position;
                const dvec3 p = glm::cross(ray.direction, second);
                const double u = glm::dot(start, p) / glm::dot(first, p);
                if (!(u >= -1e-12 && u <= 1)) continue;
                const dvec3 q = glm::cross(start, first) / glm::dot(first, p);
                const double v = glm::dot(ray.direction, q);
                const double t = glm::dot(second, q);
                if (v >= -1e-12 && u + v <= 1 + 1e-12 && t > from && t < to) {
                    nearest = Hit{&body, &face, {1 - u - v, u, v}, to = t};
                }
            }
        }
        return nearest;
    }

    dvec3 fromPoint(const Light& light, const dvec3& source, const Vertex& at, const Body& body, const dvec3& V) const {
        const Shading& shading = scene_.shading;
        const Material& m = body.material;
        const bool sun = light.type == LightType::Directional;
        const dvec3 L = glm::normalize(sun ? -light.direction : source - at.position);
        const dvec3 N = at.normal;
        if (glm::dot(N, L) <= 0) return dvec3(0);
        const double d = sun ? kInfinity : glm::distance(source, at.position);
        const double c = -glm::dot(glm::normalize(light.direction), L);
        double f = light.intensity;
        if (!sun) {
            const double fading = 1 / (light.attenuation.x + light.attenuation.y * d + light.attenuation.z * d * d);
            f *= light.clampAttenuation ? std::min(fading, 1.0) : fading;
            if (light.range > 0) f *= std::max(1 - std::pow(d / light.range, 4), 0.0);
        }
        if (light.type == LightType::Area) f *= std::max(c, 0.0);
        if (light.type == LightType::Spot) {
            const double outer = std::cos(light.outerAngle * kPi / 180);
            const double inner = std::cos(light.innerAngle * kPi / 180);
            const double t = light.innerAngle >= light.outerAngle ? 1 : std::min((c - outer) / (inner - outer), 1.0);
            f *= c <= outer ? 0 : std::pow(c, light.exponent) * t * t * (3 - 2 * t);
        }
        if (f > 0 && light.shadows && cast({at.position + N * 1e-5 * body.box.radius(), L}, 0, d)) return dvec3(0);
        if (shading.reflection == Reflection::Ggx) {
            Material tinted = m;
            tinted.diffuseColor *= at.tint;
            const textbook::Ggx ggx(tinted, N, L, V);
            return f * (ggx.diffuse * (shading.terms.diffuse ? light.color : dvec3(0)) +
                        ggx.specular * (shading.terms.specular ? light.specularColor.value_or(light.color) : dvec3(0)));
        }
        double shine = 0;
        if (shading.reflection == Reflection::Phong) {
            shine = std::pow(std::max(glm::dot(2 * glm::dot(N, L) * N - L, V), 0.0), m.shininess);
        } else if (shading.reflection == Reflection::Blinn) {
            shine = std::pow(std::max(glm::dot(N, glm::normalize(L + V)), 0.0),
                             m.shininess * (shading.matchExponent ? 4 : 1));
        }
        dvec3 sum(0);
        if (shading.terms.diffuse) sum += m.kd * m.diffuseColor * at.tint * light.color * glm::dot(N, L);
        if (shading.terms.specular) sum += m.ks * m.specularColor * light.specularColor.value_or(light.color) * shine;
        return f * sum;
    }

    dvec3 beyond(const dvec3& direction) const {
        return sky_ ? scene_.environment.intensity * textbook::equirectangular(sky_->radiance, direction)
                    : scene_.background;
    }

    /// What a mirror or a glass sees: in Whitted's method the scene, and otherwise only the sky.
    dvec3 seenAlong(const Ray& ray, int bounce) const {
        if (scene_.tracing.method != TraceMethod::Whitted) return beyond(ray.direction);
        if (bounce > scene_.tracing.bounces) return dvec3(0);
        const auto hit = cast(ray, 1e-7, kInfinity);
        if (!hit) return beyond(ray.direction);
        const bool inside = glm::dot(hit->face->outward, ray.direction) > 0;
        const dvec3 N = glm::normalize(inside ? -hit->face->outward : hit->face->outward);
        return lit({ray.at(hit->t), N, dvec3(1)}, *hit->body, -ray.direction, bounce, inside);
    }

    dvec3 mirrored(const Vertex& at, const Material& m, const dvec3& V, int bounce, bool inside) const {
        if (m.mirror + m.transmission == 0) return dvec3(0);
        const dvec3 N = glm::normalize(glm::dot(at.normal, V) < 0 ? -at.normal : at.normal);
        const double eta = inside ? 1 / m.ior : m.ior;
        const double F = textbook::reflectance(glm::dot(N, V), eta);
        const dvec3 reflected =
            (m.mirror + m.transmission * F) * seenAlong({at.position, glm::reflect(-V, N)}, bounce + 1);
        if (F == 1 || m.transmission == 0) return reflected;
        return reflected +
               m.transmission * (1 - F) * seenAlong({at.position, glm::refract(-V, N, 1 / eta)}, bounce + 1);
    }

    dvec3 shown(dvec3 light) const {
        light *= std::pow(2, scene_.output.exposure);
        return glm::clamp(scene_.output.toneMap == ToneMap::Reinhard ? light / (1.0 + light) : light, 0.0, 1.0);
    }

    static dvec3 mappedNormal(const Hit& hit, const Vertex& at) {
        const auto& [a, b, c] = hit.face->corners;
        const auto along = glm::dmat2x3(b.position - a.position, c.position - a.position) *
                           glm::inverse(glm::dmat2(b.uv - a.uv, c.uv - a.uv));
        const dvec3 texel = textbook::bilinear(*hit.body->normalMap, {at.uv.x, 1 - at.uv.y}) / 127.5 - 1.0;
        const dvec3 tilt = texel.x * glm::normalize(along[0]) + texel.y * glm::normalize(along[1]);
        return glm::normalize(hit.body->material.normalStrength * tilt + texel.z * at.normal);
    }

    dvec3 lit(const Vertex& at, const Body& body, const dvec3& V, int bounce = 0, bool inside = false) const {
        const Material& m = body.material;
        dvec3 sum = scene_.shading.terms.specular ? mirrored(at, m, V, bounce, inside) : dvec3(0);
        if (scene_.shading.terms.emissive) sum += m.emissive;
        if (scene_.shading.terms.ambient) sum += m.ka * m.ambientColor * at.tint * scene_.ambient;
        for (const Light& light : scene_.lights) {
            if (!light.enabled) continue;
            if (light.type != LightType::Area) {
                sum += fromPoint(light, light.position, at, body, V);
                continue;
            }
            const dvec3 level = glm::cross(light.direction, dvec3(0, 1, 0));
            const dvec3 width = level == dvec3(0) ? dvec3(1, 0, 0) : glm::normalize(level);
            const dvec3 height = glm::normalize(glm::cross(width, light.direction));
            const double steps = areaSteps_;
            for (int i = 0; i < areaSteps_ * areaSteps_; ++i) {
                const dvec2 place = ((dvec2(ivec2(i % areaSteps_, i / areaSteps_)) + 0.5) / steps - 0.5) * light.size;
                sum += fromPoint(light, light.position + place.x * width + place.y * height, at, body, V) /
                       (steps * steps);
            }
        }
        return sum;
    }

    double fogAt(const dvec3& point) const {
        const Fog& fog = scene_.fog;
        const double d =
            fog.distance == FogDistance::Depth ? depthOf(point) : glm::distance(point, scene_.camera.position);
        const double t = std::clamp((d - fog.start) / (fog.end - fog.start), 0.0, 1.0);
        if (fog.mode == FogMode::Exp) return 1 - std::exp(-fog.density * d);
        if (fog.mode == FogMode::Exp2) return 1 - std::exp(-std::pow(fog.density * d, 2));
        if (fog.mode == FogMode::DepthCue) return 1 - (fog.scaleFront + t * (fog.scaleBack - fog.scaleFront));
        return fog.mode == FogMode::Linear ? t : 0;
    }

    dvec3 shade(const Hit& hit, const Ray& ray) const {
        const Face& face = *hit.face;
        const Shading& shading = scene_.shading;
        dvec3 weights = hit.weights;
        if (shading.interpolation != Interpolation::Perspective && !parallel()) {
            for (int i = 0; i < 3; ++i) weights[i] *= depthOf(face.corners[i].position) / hit.t;
        }
        const double side = hit.body->material.twoSided && glm::dot(face.outward, ray.direction) > 0 ? -1 : 1;
        const auto light = [&](const Vertex& at) {
            const bool farViewer = parallel() || shading.viewer == Viewer::Infinite;
            const dvec3 V = farViewer ? -forward_ : glm::normalize(scene_.camera.position - at.position);
            return shown(lit({at.position, side * at.normal, at.tint}, *hit.body, V));
        };
        Vertex blend;
        dvec3 color(0);
        double fog = 0;
        for (int i = 0; i < 3; ++i) {
            const Vertex& corner = face.corners[i];
            blend = {blend.position + weights[i] * corner.position, blend.normal + weights[i] * corner.normal,
                     blend.tint + weights[i] * corner.tint, blend.uv + weights[i] * corner.uv};
            fog += weights[i] * fogAt(corner.position);
            if (shading.model == ShadingModel::Gouraud) color += weights[i] * light(corner);
        }
        if (shading.renormalize) blend.normal = glm::normalize(blend.normal);
        if (hit.body->normalMap) blend.normal = mappedNormal(hit, blend);
        if (shading.model != ShadingModel::Gouraud) {
            color = light(shading.model == ShadingModel::Flat ? face.center : blend);
        }
        return glm::mix(color, scene_.fog.color, scene_.fog.per == FogRate::Vertex ? fog : fogAt(blend.position));
    }

    Scene scene_;
    dvec2 size_;
    int areaSteps_;
    dvec3 forward_, right_;
    std::vector<Body> bodies_;
    std::shared_ptr<const Sky> sky_;
};

}  // namespace shadelab
