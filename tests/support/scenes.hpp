#pragma once

#include "scene/overrides.hpp"
#include "scene/parameter.hpp"
#include "scene/scene_file.hpp"

#include <algorithm>
#include <array>
#include <random>
#include <string>
#include <vector>

namespace shadelab {

using Changes = std::vector<std::string>;

/// The scene after changes written as for --set.
inline Scene with(Scene scene, const Changes& changes) {
    for (const std::string& change : changes) applyOverride(scene, parseOverride(change, {}));
    return scene;
}

/// For a test that does not mind noise.
inline Scene withFewSamples(Scene scene) {
    scene.tracing.samples = 2;
    for (View& view : scene.views) view.overrides.push_back({"tracing.samples", "2"});
    return scene;
}

inline Scene sceneOf(const std::string& json) {
    return parseScene(json, {});
}

/// Seeded, and the same with every standard library.
class Dice {
public:
    explicit Dice(unsigned seed) : generator_(seed) {}

    double between(double low, double high) { return std::lerp(low, high, static_cast<double>(generator_()) / 0x1p32); }
    dvec3 vector(double low, double high) { return {between(low, high), between(low, high), between(low, high)}; }
    dvec3 direction() { return unit(vector(-1, 1)); }
    int below(int count) { return static_cast<int>(generator_() % count); }
    bool chance(double share) { return between(0, 1) < share; }

private:
    std::mt19937 generator_;
};

inline Light randomLight(Dice& dice, LightType type) {
    Light light{.type = type, .position = dice.direction() * 4.0};
    light.direction = dice.vector(-1, 1) - light.position;
    light.color = dice.vector(0.2, 1);
    if (dice.chance(0.5)) light.specularColor = dice.vector(0, 1);
    light.intensity = dice.between(0.4, 1.6);
    light.attenuation = {dice.between(0.2, 1), dice.between(0, 0.1), dice.between(0, 0.03)};
    light.clampAttenuation = dice.chance(0.5);
    if (dice.chance(0.5)) light.range = dice.between(4, 9);
    light.innerAngle = dice.between(5, 30);
    light.outerAngle = dice.between(15, 45);
    light.exponent = dice.between(0, 8);
    light.size = {dice.between(0.1, 1), dice.between(0.1, 1)};
    return light;
}

inline Object randomObject(Dice& dice) {
    Object object{.mesh = static_cast<Shape>(dice.below(12)), .detail = 2};
    object.normals = static_cast<NormalMode>(dice.chance(0.6) ? 0 : dice.below(3));
    object.position = dice.vector(-0.8, 0.8);
    object.rotation = dice.vector(-180, 180);
    object.scale = dice.vector(0.6, 1.4);
    if (dice.chance(0.3)) object.scale.x *= -1;
    object.material = {dice.between(0, 0.6), dice.between(0.3, 1), dice.between(0, 1),  dice.between(1, 60),
                       dice.vector(0, 0.1),  dice.vector(0, 1),    dice.vector(0.2, 1), dice.vector(0.2, 1)};
    return object;
}

/// Two coarse objects under a point, a directional and a spot light, with any fog and no shadows.
inline Scene randomScene(Dice& dice) {
    Scene scene;
    scene.camera.position = dice.direction() * 4.5;
    scene.camera.up = dice.direction();
    scene.camera.fov = dice.between(35, 55);
    if (dice.chance(0.2)) scene.camera.projection = Projection::Orthographic;
    scene.ambient = dice.vector(0, 0.6);
    scene.lights = {randomLight(dice, LightType::Point), randomLight(dice, LightType::Directional),
                    randomLight(dice, LightType::Spot)};
    scene.lights[1].direction -= 2.0 * scene.camera.position;  // So that most of what shows is lit.
    scene.objects = {randomObject(dice), randomObject(dice)};
    scene.objects[0].material.twoSided = scene.objects[1].material.twoSided = dice.chance(0.5);
    scene.fog = {static_cast<FogMode>(dice.below(5)),
                 dice.vector(0, 1),
                 dice.between(2, 4),
                 dice.between(5, 9),
                 dice.between(0, 0.2),
                 dice.between(0.7, 1),
                 dice.between(0, 0.5),
                 static_cast<FogDistance>(dice.below(2)),
                 static_cast<FogRate>(dice.below(2))};
    scene.shading.viewer = static_cast<Viewer>(dice.below(2));
    scene.shading.renormalize = dice.chance(0.7);
    scene.shading.matchExponent = dice.chance(0.3);
    scene.shading.terms = {dice.chance(0.9), dice.chance(0.9), dice.chance(0.9), dice.chance(0.9)};
    scene.output.encoding = dice.chance(0.3) ? Encoding::Srgb : Encoding::None;
    return scene;
}

/// A value from anywhere on the control's slider or, at the odds `extreme`, from the ends of what can be typed.
inline Value randomValue(Dice& dice, const Parameter& parameter, double extreme) {
    const auto count = static_cast<int>(parameter.choices.size());
    switch (parameter.kind) {
        case Kind::Switch: return dice.chance(0.5);
        case Kind::Choice: return dice.below(count);
        case Kind::File: return std::string(count > 0 ? parameter.choices[dice.below(count)].name : "");
        case Kind::Code: return std::string(parameter.content == Content::Bake ? "{}" : "// \"quoted\", \\ and é\n");
        default: break;
    }
    const Range range = parameter.range;
    const Range slider = parameter.slider.value_or(parameter.kind == Kind::Color ? Range{0, 1} : range);
    const int components = componentCount(parameter.kind);
    Value value = components == 3 ? Value(dvec3(0)) : components == 2 ? Value(dvec2(0)) : Value(0.0);
    if (parameter.kind == Kind::Integer) value = 0;
    for (int i = 0; i < components; ++i) {
        const std::array ends{range.low, range.high, std::clamp(0.0, range.low, range.high)};
        setComponent(value, i, dice.chance(extreme) ? ends[dice.below(3)] : dice.between(slider.low, slider.high));
    }
    return value;
}

}  // namespace shadelab
