#include "diagrams/equation.hpp"

#include "lighting/reflection_model.hpp"
#include "scene/queries.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace shadelab {
namespace {

std::string factorsOf(const Scene& scene) {
    const auto any = [&](auto test) {
        return std::ranges::any_of(scene.lights, [&](const Light& light) { return light.enabled && test(light); });
    };
    std::string factors;
    if (any([](const Light& light) { return light.type == LightType::Area; })) factors += "$mean_{area}$ $cos$ ";
    if (castsShadows(scene)) factors += "$S$ ";
    if (any([](const Light& light) {
            return light.type != LightType::Directional && light.attenuation != dvec3(1, 0, 0);
        })) {
        factors += "$f_{att}$ ";
    }
    if (any([](const Light& light) { return light.type != LightType::Directional && light.range > 0; })) {
        factors += "$f_{range}$ ";
    }
    if (any([](const Light& light) { return light.type == LightType::Spot; })) factors += "$f_{spot}$ ";
    return factors;
}

}  // namespace

RichText equationOf(const Style& style, const Scene& scene, Spoilers spoilers) {
    const Shading& shading = scene.shading;
    const ReflectionModel& model = modelOf(scene);
    RichText text(style);
    const auto add = [&](Term term, bool on, std::string_view formula) {
        text.term(term)
            .markup(fmt::format("${}$", formula), on ? style.colors().of(term) : withAlpha(style.colors().dim, 0.4F))
            .term(Term::None);
    };
    text.bold("$I$").plain("  =  ");
    add(Term::Emissive, shading.terms.emissive, "E");
    text.plain(" + ");
    add(Term::Ambient, shading.terms.ambient, "k_a O_a I_a");
    text.markup(" + $Σ_{lights}$ ").markup(factorsOf(scene), style.colors().text).plain("( ");
    if (!model.predictable) {
        text.plain("your reflection(N, L, V)");
    } else {
        add(Term::Diffuse, shading.terms.diffuse,
            scene.mistakes.unclampedDiffuse && spoilers == Spoilers::Shown ? "k_d O_d I_d (N·L)"
                                                                           : "k_d O_d I_d max(N·L, 0)");
    }
    if (model.shines) {
        text.plain(" + ");
        add(Term::Specular, shading.terms.specular, model.specularFormula(shading.matchExponent));
    }
    text.plain(" )");
    if (scene.fog.mode != FogMode::None) text.markup("      $I′ = (1 − f) I + f I_{fog}$", style.colors().text);
    constexpr std::array kWhere{"per\u00A0polygon", "per\u00A0vertex", "per\u00A0pixel"};
    return text.plain("      ").plain(kWhere[static_cast<int>(shading.model)], style.colors().dim);
}

}  // namespace shadelab
