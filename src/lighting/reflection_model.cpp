#include "lighting/reflection_model.hpp"

#include "lighting/equations.hpp"
#include "lighting/microfacets.hpp"

#include <fmt/format.h>

namespace shadelab {
namespace {

double mirrorCosine(const dvec3& N, const dvec3& L, const dvec3& V) {
    return glm::dot(mirrorDirection(N, L), V);
}

double halfwayCosine(const dvec3& N, const dvec3& L, const dvec3& V) {
    return glm::dot(N, unit(L + V));
}

constexpr Highlight kMirror{Arrow::R, Arrow::V, "R·V", "α", mirrorCosine, 1};
constexpr Highlight kHalfway{Arrow::N, Arrow::H, "N·H", "β", halfwayCosine, 4};

/// By Reflection.
constexpr std::array<ReflectionModel, 5> kModels{{
    {.name = "Lambert", .predictable = true, .shines = false, .highlight = kMirror, .mark = Arrow::N},
    {.name = "Phong", .predictable = true, .shines = true, .highlight = kMirror, .mark = Arrow::R},
    {.name = "Blinn-Phong", .predictable = true, .shines = true, .highlight = kHalfway, .mark = Arrow::H},
    {.name = "GGX", .predictable = true, .shines = false, .microfacets = true, .highlight = kHalfway, .mark = Arrow::V},
    {.name = "Custom", .predictable = false, .shines = false, .highlight = kMirror, .mark = Arrow::V},
}};

}  // namespace

double ReflectionModel::shine(const dvec3& N, const dvec3& L, const dvec3& V, double n) const {
    return shines ? cosinePower(highlight.cosine(N, L, V), n) : 0;
}

Response ReflectionModel::respond(const Shading& shading, const Material& material, const dvec3& N, const dvec3& L,
                                  const dvec3& V, const Mistakes& mistakes) const {
    if (!predictable) return {};
    const double NdotL = glm::dot(N, L);
    const dvec3 lambert = (mistakes.unclampedDiffuse ? NdotL : std::max(NdotL, 0.0)) * material.diffuseColor;
    if (!microfacets) {
        const bool lit = (NdotL > 0 || mistakes.ungatedSpecular) && material.ks > 0;
        const double strength = lit ? shine(N, L, V, exponent(material.shininess, shading.matchExponent)) : 0;
        return {material.kd * lambert, material.ks * strength * material.specularColor};
    }
    const Facets facets = Microfacets(material.roughness, shading.facets).at(N, L, V);
    const double lobe = kPi * facets.D * facets.Vis * std::max(NdotL, 0.0);
    return {(1 - material.metallic) * (1.0 - facets.fresnel(dvec3(kDielectricReflectance))) * lambert,
            lobe * facets.fresnel(headOnReflectance(material)),
            lobe * material.metallic * (1 - facets.grazing) * material.diffuseColor};
}

std::string ReflectionModel::diffuseFormula(std::string_view cosine) const {
    return fmt::format("{} O_d I_d {}", microfacets ? "(1 − m)(1 − F)" : "k_d", cosine);
}

std::string ReflectionModel::specularFormula(bool matched) const {
    if (microfacets) return "π I_s D F G / (4 N·V)";
    const double factor = exponent(1, matched);
    return fmt::format("k_s O_s I_s max({}, 0)^{{{}n}}", highlight.cosineName,
                       factor == 1 ? "" : fmt::format("{:g}", factor));
}

std::span<const ReflectionModel> reflectionModels() {
    return kModels;
}

const ReflectionModel& modelOf(Reflection reflection) {
    return kModels[static_cast<int>(reflection)];
}

}  // namespace shadelab
