#pragma once

#include "scene/scene.hpp"
#include "world/assets.hpp"

namespace shadelab {

/// A whole shading program, or one of the two halves of DeferredShading.
enum class Stage { Whole, Keep, Light };

/// The structure of a shading program. Only a change here compiles; everything else is a uniform.
struct Variant {
    struct LightKind {
        int index = 0;
        LightType type = LightType::Point;
        bool shadows = false;

        bool operator==(const LightKind&) const = default;
    };

    ShadingModel model = ShadingModel::Phong;
    Interpolation interpolation = Interpolation::Perspective;
    Reflection reflection = Reflection::Phong;
    ShaderCode custom;
    bool renormalize = true;
    std::vector<LightKind> lights;
    ShadowFilter shadowFilter = ShadowFilter::Pcf;
    FogMode fog = FogMode::None;
    FogDistance fogDistance = FogDistance::Radial;
    FogRate fogRate = FogRate::Fragment;
    Encoding encoding = Encoding::None;
    Channel channel = Channel::Color;
    bool eightBitDepth = false;
    bool textured = false;
    bool vertexColors = false;
    bool twoSided = false;
    Mistakes mistakes;
    Stage stage = Stage::Whole;

    bool operator==(const Variant&) const = default;
};

/// `custom` counts only when the scene's reflection is Custom.
Variant variantFor(const Scene& scene, const Instance& instance, const ShaderCode& custom);

struct GlslFile {
    std::string name;
    std::string text;
};

/// What a variant compiles.
struct VariantSource {
    std::string vertex, fragment;  ///< Whole, as the driver gets them.
    std::vector<GlslFile> files;   ///< The pieces as a student reads them, with any mistakes made.
};

/// Needs no OpenGL.
VariantSource sourceOf(const Variant& variant);

}  // namespace shadelab
