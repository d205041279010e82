#include "scene/material_keys.hpp"

namespace shadelab {
namespace {

void apply(const MaterialKeys& keys, Material& material, bool& ambientFollowsDiffuse) {
    material.ka = keys.ka.value_or(material.ka);
    material.kd = keys.kd.value_or(material.kd);
    material.ks = keys.ks.value_or(material.ks);
    material.shininess = keys.shininess.value_or(material.shininess);
    material.emissive = keys.emissive.value_or(material.emissive);
    material.diffuseColor = keys.diffuseColor.value_or(material.diffuseColor);
    material.specularColor = keys.specularColor.value_or(material.specularColor);
    material.twoSided = keys.twoSided.value_or(material.twoSided);
    material.unlit = keys.unlit.value_or(material.unlit);
    material.opacity = keys.opacity.value_or(material.opacity);
    material.cutOut = keys.cutOut.value_or(material.cutOut);
    if (keys.ambientColor) {
        material.ambientColor = *keys.ambientColor;
        ambientFollowsDiffuse = false;
    }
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

std::optional<std::string> textureOf(const Object& object, int part) {
    if (hasKeysFor(object, part) && object.materials[part].texture) return object.materials[part].texture;
    return object.material.texture;
}

std::optional<bool> crispnessOf(const Object& object, int part) {
    return hasKeysFor(object, part) && object.materials[part].crisp ? object.materials[part].crisp
                                                                    : object.material.crisp;
}

MaterialKeys keysOf(const Material& material) {
    return {material.ka,       material.kd,           material.ks,           material.shininess,
            material.emissive, material.ambientColor, material.diffuseColor, material.specularColor,
            material.twoSided, std::nullopt,          std::nullopt,          material.unlit,
            material.opacity,  material.cutOut};
}

Value valueInForce(const Address& address, const Scene& scene, const std::optional<Material>& fromFile) {
    if (Value given = address.get(scene); !std::holds_alternative<std::monostate>(given)) return given;
    const Scope scope = address.parameter->scope;
    if (scope == Scope::Light) return scene.lights[address.indices.item].color;

    const Object& object = scene.objects[address.indices.item];
    const int part = scope == Scope::Part ? address.indices.part : -1;
    MaterialKeys keys = keysOf(materialOf(object, part, fromFile));
    keys.texture = textureOf(object, part).value_or("");
    keys.crisp = crispnessOf(object, part).value_or(false);
    Scene holder;
    holder.objects[0].material = keys;
    holder.objects[0].materials = {keys};
    return address.parameter->field.get(holder, {});
}

}  // namespace shadelab
