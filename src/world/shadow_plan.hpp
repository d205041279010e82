#pragma once

#include "lighting/area_light.hpp"
#include "world/world.hpp"

namespace shadelab {

/// How one light's shadow maps are aimed, and where they lie. It has a tile for each face of each of its points.
struct ShadowFit {
    int light = 0;
    bool parallel = false;
    std::vector<dvec3> sources;
    dmat3 axes{1};  ///< Right, up and forward.
    dvec3 focus{0};
    int faces = 1;
    double halfExtent = 1;
    double nearPlane = 0, farPlane = 1;
    dvec2 casterDepths{0, 1};  ///< The depths between which the shadow casters lie.
    int firstLayer = 0;
    int tilesPerSide = 1;
    int tileTexels = 1;

    int tileCount() const { return static_cast<int>(sources.size()) * faces; }
    int layerCount() const { return (tileCount() - 1) / (tilesPerSide * tilesPerSide) + 1; }
    /// The twin of shadow() in shaders/shadows.glsl.
    dmat4 clipFromWorld(int tile) const;
    /// The width of a texel in world units, at a point.
    double texelSize(const dvec3& point) const;

    bool operator==(const ShadowFit&) const = default;
};

struct Caster {
    std::shared_ptr<const Geometry> geometry;
    dmat4 worldFromObject{1};
    Texture mask;  ///< It casts only where this has `leastAlpha`.
    double leastAlpha = 0;

    bool operator==(const Caster&) const = default;
};

/// Everything that a scene's shadow maps depend on, so equal plans can share them.
struct ShadowPlan {
    std::vector<ShadowFit> fits;
    std::vector<Caster> casters;
    int layerTexels = 0;
    int layers = 0;

    bool operator==(const ShadowPlan&) const = default;
};

/// How many points stand for a light, and for each of a scene's lights.
int pointCount(const Scene& scene, const Light& light, const World& world);
std::vector<int> pointCounts(const Scene& scene, const World& world);

ShadowPlan planShadows(const Scene& scene, const World& world, std::span<const int> pointCounts);

}  // namespace shadelab
