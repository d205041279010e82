#pragma once

#include "scene/scene.hpp"

#include <algorithm>

/// Small questions about a scene that several modules ask.
namespace shadelab {

inline constexpr int kMaxAreaSamples = 610;
inline constexpr double kSimulatedRefreshes = 14;  ///< After this many, the slow-motion simulation repeats.

inline bool hasHighlight(const Scene& scene) {
    return scene.shading.reflection != Reflection::Lambert;
}

inline bool castsShadows(const Scene& scene) {
    return std::ranges::any_of(scene.lights, [](const Light& light) { return light.enabled && light.shadows; });
}

inline bool averagesNormals(const Object& object) {
    return object.normals == NormalMode::Average || (object.normals == NormalMode::Auto && !object.file.empty());
}

inline bool mayBeTextured(const Object& object) {
    return !object.file.empty() || object.material.texture.value_or("none") != "none";
}

inline bool showsOneLight(Channel channel) {
    return channel == Channel::NDotL || channel == Channel::Attenuation || channel == Channel::Shadow ||
           channel == Channel::ShadowMap;
}

/// False for the channels that show a number in place of the colour.
inline bool showsColor(Channel channel) {
    return channel == Channel::Color || channel == Channel::Clamped;
}

}  // namespace shadelab
