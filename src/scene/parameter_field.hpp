#pragma once

#include "scene/parameter.hpp"

#include <type_traits>

/// Turns a member of the Scene into the getter and setter of a table row.
namespace shadelab::fields {

template <typename T>
struct Conversion {
    static constexpr bool kOptional = false;
    using Stored = std::conditional_t<std::is_enum_v<T>, int, T>;
    static Value toValue(const T& member) { return static_cast<Stored>(member); }
    static T fromValue(const Value& value) { return static_cast<T>(std::get<Stored>(value)); }
};

template <typename T>
struct Conversion<std::optional<T>> {
    static constexpr bool kOptional = true;
    static Value toValue(const std::optional<T>& member) { return member ? Value(*member) : Value(); }
    static std::optional<T> fromValue(const Value& value) {
        return std::holds_alternative<T>(value) ? std::optional(std::get<T>(value)) : std::nullopt;
    }
};

template <typename Access>
Field of(Access /*access*/) {
    using Convert = Conversion<std::remove_cvref_t<std::invoke_result_t<Access, Scene&, Indices>>>;
    return {[](const Scene& scene, Indices at) { return Convert::toValue(Access{}(scene, at)); },
            [](Scene& scene, Indices at, const Value& value) { Access{}(scene, at) = Convert::fromValue(value); },
            Convert::kOptional};
}

/// A file's materials are not known to the scene, so their list grows when one is set.
inline MaterialKeys& partKeys(Scene& scene, Indices at) {
    auto& materials = scene.objects[at.item].materials;
    if (at.part >= std::ssize(materials)) materials.resize(at.part + 1);
    return materials[at.part];
}

inline const MaterialKeys& partKeys(const Scene& scene, Indices at) {
    static const MaterialKeys none;
    const auto& materials = scene.objects[at.item].materials;
    return at.part < std::ssize(materials) ? materials[at.part] : none;
}

}  // namespace shadelab::fields
