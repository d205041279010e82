#include "lighting/reflection_model.hpp"

#include "lighting/equations.hpp"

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
constexpr std::array<ReflectionModel, 4> kModels{{
    {.name = "Lambert", .predictable = true, .shines = false, .highlight = kMirror, .mark = Arrow::N},
    {.name = "Phong", .predictable = true, .shines = true, .highlight = kMirror, .mark = Arrow::R},
    {.name = "Blinn-Phong", .predictable = true, .shines = true, .highlight = kHalfway, .mark = Arrow::H},
    {.name = "Custom", .predictable = false, .shines = false, .highlight = kMirror, .mark = Arrow::V},
}};

}  // namespace

double ReflectionModel::shine(const dvec3& N, const dvec3& L, const dvec3& V, double n) const {
    return shines ? cosinePower(highlight.cosine(N, L, V), n) : 0;
}

std::string ReflectionModel::specularFormula(bool matched) const {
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
