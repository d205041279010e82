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

inline bool hasMicrofacets(const Scene& scene) {
    return scene.shading.reflection == Reflection::Ggx;
}

/// Whether ks, Os and n play a part.
inline bool hasPowerHighlight(const Scene& scene) {
    return hasHighlight(scene) && !hasMicrofacets(scene);
}

inline bool namesImage(const std::string& name) {
    return !name.empty() && name != "none";
}

inline bool hasEnvironment(const Scene& scene) {
    return namesImage(scene.environment.image);
}

/// In place of the ambient constant.
inline bool litByEnvironment(const Scene& scene) {
    return hasEnvironment(scene) && scene.environment.lighting;
}

/// A map of normals or of roughness needs the equation to run at every pixel.
inline bool readsMaps(const Scene& scene) {
    return scene.shading.model == ShadingModel::Phong;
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

inline bool mayBeNormalMapped(const Object& object) {
    return !object.file.empty() || namesImage(object.material.normalMap.value_or(""));
}

inline bool showsFacets(Channel channel) {
    return channel == Channel::Distribution || channel == Channel::Fresnel || channel == Channel::Masking;
}

inline bool showsOneLight(Channel channel) {
    return showsFacets(channel) || channel == Channel::NDotL || channel == Channel::Attenuation ||
           channel == Channel::Shadow || channel == Channel::ShadowMap;
}

/// False for the channels that show a number in place of the colour.
inline bool showsColor(Channel channel) {
    return channel == Channel::Color || channel == Channel::Clamped;
}

}  // namespace shadelab
