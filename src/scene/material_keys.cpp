#include "scene/material_keys.hpp"

namespace shadelab {
namespace {

/// Calls `visit` with each key and the member that it sets.
void forEachKey(auto& keys, auto& material, auto visit) {
    visit(keys.ka, material.ka);
    visit(keys.kd, material.kd);
    visit(keys.ks, material.ks);
    visit(keys.shininess, material.shininess);
    visit(keys.emissive, material.emissive);
    visit(keys.ambientColor, material.ambientColor);
    visit(keys.diffuseColor, material.diffuseColor);
    visit(keys.specularColor, material.specularColor);
    visit(keys.twoSided, material.twoSided);
    visit(keys.crisp, material.crisp);
    visit(keys.unlit, material.unlit);
    visit(keys.opacity, material.opacity);
    visit(keys.cutOut, material.cutOut);
    visit(keys.metallic, material.metallic);
    visit(keys.roughness, material.roughness);
    visit(keys.normalStrength, material.normalStrength);
    visit(keys.mirror, material.mirror);
    visit(keys.transmission, material.transmission);
    visit(keys.ior, material.ior);
}

void apply(const MaterialKeys& keys, Material& material, bool& ambientFollowsDiffuse) {
    forEachKey(keys, material, [](const auto& key, auto& member) { member = key.value_or(member); });
    if (keys.ambientColor) ambientFollowsDiffuse = false;
    if (ambientFollowsDiffuse) material.ambientColor = material.diffuseColor;
}

bool hasKeysFor(const Object& object, int part) {
    return part >= 0 && part < std::ssize(object.materials);
}

}  // namespace

Material materialOf(const Object& object, int part, const std::optional<Material>& fromFile) {
    Material material = fromFile.value_or(Material{});
    bool ambientFollowsDiffuse = material.ambientColor == material.diffuseColor;
    apply(object.material, material, ambientFollowsDiffuse);
    if (hasKeysFor(object, part)) apply(object.materials[part], material, ambientFollowsDiffuse);
    return material;
}

std::optional<std::string> imageOf(const Object& object, int part, ImageKey key) {
    return hasKeysFor(object, part) && object.materials[part].*key ? object.materials[part].*key : object.material.*key;
}

MaterialKeys keysOf(const Material& material) {
    MaterialKeys keys;
    forEachKey(keys, material, [](auto& key, const auto& member) { key = member; });
    return keys;
}

Value valueInForce(const Address& address, const Scene& scene, const std::optional<Material>& fromFile) {
    if (Value given = address.get(scene); !std::holds_alternative<std::monostate>(given)) return given;
    const Scope scope = address.parameter->scope;
    if (scope == Scope::Light) return scene.lights[address.indices.item].color;

    const Object& object = scene.objects[address.indices.item];
    const int part = scope == Scope::Part ? address.indices.part : -1;
    MaterialKeys keys = keysOf(materialOf(object, part, fromFile));
    for (const ImageKey key : {&MaterialKeys::texture, &MaterialKeys::normalMap})
        keys.*key = imageOf(object, part, key).value_or("");
    Scene holder;
    holder.objects[0].material = keys;
    holder.objects[0].materials = {keys};
    return address.parameter->field.get(holder, {});
}

}  // namespace shadelab
