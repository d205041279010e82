#include "import/gltf_material.hpp"

#include "base/srgb.hpp"
#include "images/webp.hpp"

#include <algorithm>
#include <cmath>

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

/// A material's use of a texture.
struct Slot {
    int texture = -1;
    int uvSet = 0;
    Value transform;
};

template <typename Info>
Slot slotOf(const Info& info) {
    return {info.index, info.texCoord, gltfExtension(info.extensions, "KHR_texture_transform")};
}

/// What both of glTF's material models come down to.
struct Finish {
    dvec4 baseColor{1};
    double metallic = 0;
    double roughness = 1;
    Slot slot;
    dvec2 factors{0, 1};  ///< Those two as the file has them.
};

// A factor that scales a texture is nearly always 1, and says nothing without it. Such a surface is taken as half rough
// and not metallic.
Finish metallicRoughness(const tinygltf::PbrMetallicRoughness& source) {
    const bool mapped = source.metallicRoughnessTexture.index >= 0;
    const std::vector<double>& color = source.baseColorFactor;
    return {dvec4(vectorOr(color, dvec3(1)), color.size() > 3 ? color[3] : 1),
            mapped ? 0 : source.metallicFactor,
            source.roughnessFactor * (mapped ? 0.5 : 1),
            slotOf(source.baseColorTexture),
            {source.metallicFactor, source.roughnessFactor}};
}

Finish specularGlossiness(const Value& source) {
    const bool mapped = source.Has("specularGlossinessTexture");
    const Value& color = gltfMember(source, "diffuseFactor");
    const Value& texture = gltfMember(source, "diffuseTexture");
    const double roughness = 1 - numberOr(gltfMember(source, "glossinessFactor"), 1) * (mapped ? 0.5 : 1);
    return {dvec4(vectorOr(color, dvec3(1)), color.ArrayLen() > 3 ? numberOr(color.Get(3), 1) : 1),
            0,
            roughness,
            {gltfIndex(gltfMember(texture, "index")), std::max(gltfIndex(gltfMember(texture, "texCoord")), 0),
             gltfMember(gltfMember(texture, "extensions"), "KHR_texture_transform")},
            {0, roughness}};
}

/// `shown` turns a linear colour into what the equation is to work with.
Material approximate(const tinygltf::Material& source, const Finish& finish, dvec3 (*shown)(const dvec3&)) {
    const double metallic = std::clamp(finish.metallic, 0.0, 1.0);
    const double roughness = std::clamp(finish.roughness, 0.0, 1.0);
    const dvec3 color = shown(finish.baseColor);
    const Value& strength =
        gltfMember(gltfExtension(source.extensions, "KHR_materials_emissive_strength"), "emissiveStrength");
    // A Blinn-Phong lobe of exponent 2/α² − 2 is as wide as a microfacet lobe with α = roughness². Phong's is a
    // quarter.
    const double alpha = std::max(roughness * roughness, 0.01);
    Material material{
        .ka = kImportedKa,
        .kd = 1 - 0.5 * metallic * (1 - roughness),  // Not 0 for a metal: there are no surroundings to mirror.
        .ks = (0.5 + 0.5 * metallic) * (1 - roughness),
        .shininess = std::clamp((2 / (alpha * alpha) - 2) / 4, 1.0, kMostShininess),
        .emissive = shown(vectorOr(source.emissiveFactor, dvec3(0)) * numberOr(strength, 1)),
        .ambientColor = color,
        .diffuseColor = color,
        .specularColor = glm::mix(dvec3(1), color, metallic),
        .twoSided = source.doubleSided,
        .unlit = source.extensions.contains("KHR_materials_unlit"),
        .metallic = std::clamp(finish.factors.x, 0.0, 1.0),
        .roughness = std::clamp(finish.factors.y, 0.0, 1.0),
        .normalStrength = std::clamp(source.normalTexture.scale, -100.0, 100.0),
        .occlusionStrength = std::clamp(source.occlusionTexture.strength, 0.0, 1.0)};
    const double coverage = std::clamp(finish.baseColor.a, 0.0, 1.0);
    if (source.alphaMode == "BLEND") {
        material.opacity = coverage;
        material.textureAlpha = true;
    } else if (source.alphaMode == "MASK" && source.alphaCutoff > 0) {
        material.opacity = coverage < source.alphaCutoff ? 0 : 1;
        material.cutOut = source.alphaCutoff / std::max(coverage, source.alphaCutoff);
    }
    return material;
}

dvec3 asLinear(const dvec3& color) {
    return glm::clamp(color, 0.0, 1e4);
}

int uvSetOf(const Slot& slot) {
    const int own = gltfIndex(gltfMember(slot.transform, "texCoord"));
    return own >= 0 ? own : slot.uvSet;
}

int imageOf(const tinygltf::Texture& texture) {
    const int webp = gltfIndex(gltfMember(gltfExtension(texture.extensions, "EXT_texture_webp"), "source"));
    return webp >= 0 && (kReadsWebp || texture.source < 0) ? webp : texture.source;
}

Texture textureOf(GltfFile& file, const Slot& slot, ModelBuilder& builder) {
    if (slot.texture < 0) return {};
    const tinygltf::Texture& texture = gltfItem(file.model().textures, "textures", slot.texture);
    if (imageOf(texture) >= 0) return {file.image(imageOf(texture)), file.sampler(texture.sampler)};
    builder.warn(fmt::format("textures[{}] is not shown: it has no PNG, JPEG or WebP image", slot.texture));
    return {};
}

/// A fault here costs only the map, since the classic models draw the material without it.
DataMap dataMapOf(GltfFile& file, const Slot& slot, ModelBuilder& builder) {
    try {
        const tinygltf::Texture& texture = gltfItem(file.model().textures, "textures", slot.texture);
        return {file.lateImage(imageOf(texture)), file.sampler(texture.sampler)};
    } catch (const Error& error) {
        builder.warn(fmt::format("textures[{}] is not shown: {}", slot.texture, error.what()));
        return {};
    }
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

    if (older.Has("specularGlossinessTexture")) builder.leaveOut("specular-glossiness maps");

    Material material = approximate(source, finish, srgbFromLinear);
    Material linear = approximate(source, finish, asLinear);

    // A mesh has one set of texture coordinates.
    const Slot glow = slotOf(source.emissiveTexture);
    const Slot normal = slotOf(source.normalTexture);
    const Slot roughness = older.IsObject() ? Slot{} : slotOf(source.pbrMetallicRoughness.metallicRoughnessTexture);
    const Slot occlusion = slotOf(source.occlusionTexture);
    Slot chief;
    for (const Slot* slot : {&finish.slot, &glow, &normal, &roughness, &occlusion}) {
        if (chief.texture < 0) chief = *slot;
    }
    GltfMaterial result{{.name = source.name, .texture = textureOf(file, finish.slot, builder)},
                        uvSetOf(chief),
                        uvMatrix(chief.transform),
                        source.alphaMode != "OPAQUE"};
    const auto usable = [&](const Slot& slot, std::string_view name) {
        if (slot.texture < 0) return false;
        if (uvSetOf(slot) == result.uvSet && uvMatrix(slot.transform) == result.uvTransform) return true;
        builder.leaveOut(fmt::format("{} map with texture coordinates of its own", name));
        return false;
    };
    ModelPart& part = result.part;
    if (glow.texture >= 0 && material.emissive != dvec3(0)) {
        if (usable(glow, "an emissive")) part.emissiveTexture = textureOf(file, glow, builder);
        if (!part.emissiveTexture) material.emissive = linear.emissive = dvec3(0);
    }
    if (usable(normal, "a normal")) part.normalMap = dataMapOf(file, normal, builder);
    if (usable(roughness, "a metallic-roughness")) part.metallicRoughnessMap = dataMapOf(file, roughness, builder);
    if (usable(occlusion, "an occlusion")) part.occlusionMap = dataMapOf(file, occlusion, builder);
    part.material = material;
    part.linearMaterial = linear;
    return result;
}

}  // namespace shadelab
