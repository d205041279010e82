#pragma once

#include "base/limits.hpp"
#include "scene/viewpoint.hpp"
#include "world/shadow_plan.hpp"

/// The std140 twins of shaders/uniforms.glsl.
namespace shadelab {

inline constexpr unsigned kFrameBinding = 0;
inline constexpr unsigned kObjectBinding = 1;

// clang-format off
struct ShadowMapBlock {
    vec3 xAxis;  float nearPlane;
    vec3 yAxis;  float farPlane;
    vec3 zAxis;  float halfExtent;
    vec3 focus;  int faces;
    int firstLayer, tilesPerSide;
    float tileTexels, layerTexels;
};

struct LightBlock {
    vec3 position;     float range;
    vec3 direction;    float exponent;
    vec3 Id;           float cosInner;
    vec3 Is;           float cosOuter;
    vec3 attenuation;  int clampAttenuation;
    vec3 width;        int points;
    vec3 height;       int stride;
    int type, shadows;
    alignas(16) ShadowMapBlock map;
};

struct FrameBlock {
    glm::mat4 clipFromWorld;
    glm::mat4 viewFromWorld;
    vec4 viewer;
    vec3 eye;       float shadowBias;
    vec3 forward;   float fogDensity;
    vec3 Ia;        float fogStart;
    vec3 fogColor;  float fogEnd;
    vec2 fogScales;
    vec2 depthRange;
    vec2 viewportSize;
    float lineWidth, normalLength;
    std::array<LightBlock, limits::kLights> lights;
    int lightCount;
};

struct ObjectBlock {
    glm::mat4 worldFromObject;
    std::array<vec4, 3> normalMatrix;
    vec3 Oa;  float ka;
    vec3 Od;  float kd;
    vec3 Os;  float ks;
    vec3 E;   float n;
    float metallic, roughness;
    alignas(16) vec3 mappedE;
    float opacity, leastAlpha;
    vec3 padding;
};
// clang-format on

/// All but what a pass sets itself: the projection, the viewport and the lines.
FrameBlock frameBlock(const Scene& scene, const World& world, const Viewpoint& viewpoint,
                      std::span<const int> pointCounts, const ShadowPlan& shadows);
ObjectBlock objectBlock(const Scene& scene, const Instance& instance);

}  // namespace shadelab
