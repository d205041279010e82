#include "import/gltf_material.hpp"

#include <algorithm>
#include <cmath>
#include "base/srgb.hpp"

namespace shadelab {
namespace {

using tinygltf::Value;

constexpr double kMostShininess = 256;

double numberOr(const Value& value, double absent) {
    return value.IsNumber() ? value.GetNumberAsDouble() : absent;
}

dvec3 vectorOr(const Value& list, dvec3 result) {
    const int length = static_cast<int>(std::min<std::size_t>(list.ArrayLen(), 3));
    for (int i = 0; i < length; ++i) result[i] = numberOr(list.Get(i), result[i]);
    return result;
}

dvec3 vectorOr(const std::vector<double>& list, const dvec3& absent) {
    return list.size() >= 3 ? dvec3(list[0], list[1], list[2]) : absent;
}

/// What both of glTF's material models come down to.
struct Finish {
    dvec3 baseColor{1};
    double metallic = 0;
    double roughness = 1;
    int texture = -1;
    int uvSet = 0;
    Value transform;
};

// A factor that scales a texture is nearly always 1, and says nothing without it. Such a surface is taken as half rough
// and not metallic.
Finish metallicRoughness(const tinygltf::PbrMetallicRoughness& source) {
    const bool mapped = source.metallicRoughnessTexture.index >= 0;
    const tinygltf::TextureInfo& texture = source.baseColorTexture;
    return {vectorOr(source.baseColorFactor, dvec3(1)),
            mapped ? 0 : source.metallicFactor,
            source.roughnessFactor * (mapped ? 0.5 : 1),
            texture.index,
            texture.texCoord,
            gltfExtension(texture.extensions, "KHR_texture_transform")};
}

Finish specularGlossiness(const Value& source) {
    const bool mapped = source.Has("specularGlossinessTexture");
    const Value& texture = gltfMember(source, "diffuseTexture");
    return {vectorOr(gltfMember(source, "diffuseFactor"), dvec3(1)),
            0,
            1 - numberOr(gltfMember(source, "glossinessFactor"), 1) * (mapped ? 0.5 : 1),
            gltfIndex(gltfMember(texture, "index")),
            std::max(gltfIndex(gltfMember(texture, "texCoord")), 0),
            gltfMember(gltfMember(texture, "extensions"), "KHR_texture_transform")};
}

Material approximate(const Finish& finish) {
    const double metallic = std::clamp(finish.metallic, 0.0, 1.0);
    const double roughness = std::clamp(finish.roughness, 0.0, 1.0);
    const dvec3 color = srgbFromLinear(finish.baseColor);
    // A Blinn-Phong lobe of exponent 2/α² − 2 is as wide as a microfacet lobe with α = roughness². Phong's is a
    // quarter.
    const double alpha = std::max(roughness * roughness, 0.01);
    return {.ka = kImportedKa,
            .kd = 1 - 0.5 * metallic * (1 - roughness),  // Not 0 for a metal: there are no surroundings to mirror.
            .ks = (0.5 + 0.5 * metallic) * (1 - roughness),
            .shininess = std::clamp((2 / (alpha * alpha) - 2) / 4, 1.0, kMostShininess),
            .ambientColor = color,
            .diffuseColor = color,
            .specularColor = glm::mix(dvec3(1), color, metallic)};
}

dvec3 emission(const tinygltf::Material& source) {
    // Without its texture, the factor would make the whole surface glow.
    if (source.emissiveTexture.index >= 0) return dvec3(0);
    const Value& strength = gltfExtension(source.extensions, "KHR_materials_emissive_strength");
    return srgbFromLinear(vectorOr(source.emissiveFactor, dvec3(0)) *
                          numberOr(gltfMember(strength, "emissiveStrength"), 1));
}

dmat3 uvMatrix(const Value& transform) {
    const dvec3 offset = vectorOr(gltfMember(transform, "offset"), dvec3(0));
    const dvec3 scale = vectorOr(gltfMember(transform, "scale"), dvec3(1));
    const double angle = numberOr(gltfMember(transform, "rotation"), 0);
    return {scale.x * dvec3(std::cos(angle), -std::sin(angle), 0), scale.y * dvec3(std::sin(angle), std::cos(angle), 0),
            dvec3(offset.x, offset.y, 1)};
}

}  // namespace

dvec3 srgbFromLinear(const dvec3& linear) {
    return glm::mix(dvec3(1), encodeSrgb(glm::max(linear, 0.0)), glm::lessThan(linear, dvec3(1)));
}

GltfMaterial readGltfMaterial(GltfFile& file, int index, ModelBuilder& builder) {
    if (index == -1) return {};
    const tinygltf::Material& source = gltfItem(file.model().materials, "materials", index);
    const Value& older = gltfExtension(source.extensions, "KHR_materials_pbrSpecularGlossiness");
    const Finish finish = older.IsObject() ? specularGlossiness(older) : metallicRoughness(source.pbrMetallicRoughness);

    GltfMaterial result{
        {.name = source.name, .material = approximate(finish)}, finish.uvSet, uvMatrix(finish.transform)};
    result.part.material->emissive = emission(source);
    result.part.material->twoSided = source.doubleSided;
    if (const int uvSet = gltfIndex(gltfMember(finish.transform, "texCoord")); uvSet >= 0) result.uvSet = uvSet;
    if (finish.texture >= 0) {
        const int image = gltfItem(file.model().textures, "textures", finish.texture).source;
        if (image >= 0) {
            result.part.texture = file.image(image);
        } else {
            builder.warn(fmt::format("textures[{}] is not shown: it has no PNG or JPEG image", finish.texture));
        }
    }
    return result;
}

}  // namespace shadelab
