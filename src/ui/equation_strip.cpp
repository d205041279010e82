#include "scene/queries.hpp"
#include "ui/strips.hpp"
#include "ui/widgets/rich_text.hpp"

#include <algorithm>

namespace shadelab::ui {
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

RichText equationOf(const Scene& scene) {
    const Shading& shading = scene.shading;
    RichText text;
    const auto add = [&](Term term, bool on, std::string_view formula) {
        text.term(term)
            .markup(fmt::format("${}$", formula), on ? colors().of(term) : withAlpha(colors().dim, 0.4F))
            .term(Term::None);
    };
    text.bold("$I$").plain("  =  ");
    add(Term::Emissive, shading.terms.emissive, "E");
    text.plain(" + ");
    add(Term::Ambient, shading.terms.ambient, "k_a O_a I_a");
    text.markup(" + $Σ_{lights}$ ").markup(factorsOf(scene), colors().text).plain("( ");
    if (shading.reflection == Reflection::Custom) {
        text.plain("your reflection(N, L, V)");
    } else {
        add(Term::Diffuse, shading.terms.diffuse,
            scene.mistakes.unclampedDiffuse ? "k_d O_d I_d (N·L)" : "k_d O_d I_d max(N·L, 0)");
    }
    if (shading.reflection == Reflection::Phong || shading.reflection == Reflection::Blinn) {
        text.plain(" + ");
        add(Term::Specular, shading.terms.specular,
            shading.reflection == Reflection::Phong ? "k_s O_s I_s max(R·V, 0)^n"
            : shading.matchExponent                 ? "k_s O_s I_s max(N·H, 0)^{4n}"
                                                    : "k_s O_s I_s max(N·H, 0)^n");
    }
    text.plain(" )");
    if (scene.fog.mode != FogMode::None) text.markup("      $I′ = (1 − f) I + f I_{fog}$", colors().text);
    constexpr std::array kWhere{"per\u00A0polygon", "per\u00A0vertex", "per\u00A0pixel"};
    return text.plain("      ").plain(kWhere[static_cast<int>(shading.model)], colors().dim);
}

/// The largest that fits on one line, or else wrapped.
RichText fittedEquation(const Scene& scene, float width) {
    RichText text = equationOf(scene);
    for (const TextSize size : {TextSize::Large, TextSize::Body, TextSize::Small}) {
        if (text.resize(size).measure().x + px(24) <= width) return text;
    }
    return text.resize(TextSize::Body);
}

}  // namespace

float equationStripHeight(const Workspace& workspace, float width) {
    // The tallest of all views, so that the picture keeps its size as the mouse crosses them.
    float height = px(42);
    for (const Cell& cell : workspace.renderer.cells()) {
        height = std::max(height, fittedEquation(cell.scene, width).measure(width - px(24)).y + px(14));
    }
    return height;
}

void showEquationStrip(const Workspace& workspace) {
    const vec2 size = fromIm(ImGui::GetWindowSize());
    Scene scene = workspace.shownScene();
    if (workspace.session.awaitsAnswer()) scene.mistakes = {};  // It would give a quiz away.
    const RichText text = fittedEquation(scene, size.x);
    text.draw(drawList(), fromIm(ImGui::GetWindowPos()) + (size - text.measure(size.x - px(24))) / 2.0F,
              size.x - px(24));
}

}  // namespace shadelab::ui
