#pragma once

#include "base/symbols.hpp"
#include "scene/scene.hpp"

#include <span>

namespace shadelab {

/// A highlight is the cosine between two of the lecture's vectors, raised to a power.
struct Highlight {
    Arrow from, to;
    std::string_view cosineName;  ///< Such as "R·V".
    std::string_view angleName;
    double (*cosine)(const dvec3& N, const dvec3& L, const dvec3& V);
    double matchingFactor;  ///< Times n, for about the highlight that Phong has with n.
};

/// What a surface sends along V of a light from L, with the cosine: π times the BRDF times N·L.
struct Response {
    dvec3 diffuse{0};
    dvec3 specular{0};
    dvec3 tintedSpecular{0};  ///< The part of that which has the diffuse colour in it, as a metal's has.

    dvec3 sum() const { return diffuse + specular; }
};

/// All that the probe, the plots and the equation know of a reflection model.
struct ReflectionModel {
    std::string_view name;
    bool predictable;  ///< False for code that only the GPU can run.
    bool shines;       ///< Whether its highlight is a power of the cosine. Otherwise that is only reported.
    bool microfacets = false;
    Highlight highlight;
    Arrow mark;  ///< Whose colour stands for it in a plot.

    /// The exponent in force for a material of that shininess.
    double exponent(double shininess, bool matched) const {
        return shininess * (matched ? highlight.matchingFactor : 1);
    }
    /// The highlight's strength from 0 to 1, before it is gated by N·L.
    double shine(const dvec3& N, const dvec3& L, const dvec3& V, double n) const;
    /// Black for custom code.
    Response respond(const Shading& shading, const Material& material, const dvec3& N, const dvec3& L, const dvec3& V,
                     const Mistakes& mistakes = {}) const;
    bool glossy() const { return shines || microfacets; }
    /// Both in markup.
    std::string diffuseFormula(std::string_view cosine) const;
    std::string specularFormula(bool matched) const;
};

std::span<const ReflectionModel> reflectionModels();
const ReflectionModel& modelOf(Reflection reflection);

inline const ReflectionModel& modelOf(const Scene& scene) {
    return modelOf(scene.shading.reflection);
}

}  // namespace shadelab
