#include "lighting/equations.hpp"
#include "probe/report_text.hpp"
#include "scene/queries.hpp"
#include "ui/inspector/inspector.hpp"
#include "ui/widgets/widgets.hpp"

namespace shadelab::ui {
namespace {

std::string triple(const dvec3& v) {
    return fmt::format("{}  {}  {}", fixed(v.x), fixed(v.y), fixed(v.z));
}

/// A name, a swatch, a bar for each channel, and the numbers.
void showColorRow(std::string_view name, const dvec3& color, Term term = Term::None) {
    const vec2 start = cursor();
    const vec2 size{widthLeft(), px(20)};
    ImGui::Dummy(im(size));
    if (term != Term::None && ImGui::IsItemHovered()) highlight(term);
    if (term != Term::None && term == highlightedTerm()) {
        drawList().AddRectFilled(im(start - px(2)), im(start + size + px(2)), withAlpha(colors().of(term), 0.18F),
                                 px(4));
    }
    RichText().markup(name, colors().of(term)).draw(drawList(), start + vec2(0, px(1)));
    RichText().swatch(color).draw(drawList(), start + vec2(px(88), px(1)));

    constexpr std::array<dvec3, 3> kChannels{{{0.93, 0.33, 0.3}, {0.3, 0.75, 0.4}, {0.33, 0.55, 0.98}}};
    const float length = size.x - px(224);
    for (int i = 0; i < 3; ++i) {
        const vec2 low = start + vec2(px(112), px(3) + px(5) * static_cast<float>(i));
        drawList().AddRectFilled(im(low), im(low + vec2(length, px(4))), colors().field);
        drawList().AddRectFilled(im(low), im(low + vec2(length * glm::clamp(color[i], 0.0, 1.0), px(4))),
                                 toImColor(kChannels[i]));
        const RichText number = RichText(TextSize::Small)
                                    .plain(fixed(color[i], std::abs(color[i]) < 10 ? 2 : 0),
                                           color[i] > 1 || color[i] < 0 ? colors().warning : colors().text);
        number.draw(drawList(), start + vec2(size.x - px(35) * static_cast<float>(2 - i) - number.measure().x, px(3)));
    }
}

void showResult(const ProbedView& probe) {
    const PixelReport& report = probe.report;
    const vec2 start = cursor();
    const float half = widthLeft() / 2;
    const auto showLevels = [&](float x, const char* name, std::optional<glm::ivec3> levels) {
        const vec2 low = start + vec2(x, px(3));
        if (levels) drawList().AddRectFilled(im(low), im(low + px(36)), toImColor(dvec3(*levels) / 255.0), px(5));
        drawList().AddRect(im(low), im(low + px(36)), colors().line, px(5));
        RichText(TextSize::Small).plain(name, colors().dim).draw(drawList(), low + vec2(px(44), px(1)));
        RichText()
            .bold(levels ? fmt::format("{}  {}  {}", levels->r, levels->g, levels->b) : "–")
            .draw(drawList(), low + vec2(px(44), px(17)));
    };
    showLevels(0, "CPU predicts", report.prediction ? std::optional(toLevels(*report.prediction)) : std::nullopt);
    showLevels(half, "GPU drew", probe.visible ? std::optional(glm::ivec3(report.drawn)) : std::nullopt);
    ImGui::Dummy({0, px(41)});
    const bool agrees = report.verdict == Verdict::Agrees;
    RichText(TextSize::Small)
        .plain(fmt::format("{}{}", agrees ? "✓ " : "", describe(report.verdict)),
               agrees ? colors().good : colors().warning)
        .show();
}

void showVertices(Workspace& workspace, const Explanation& surface) {
    for (int i = 0; i < std::ssize(surface.vertices); ++i) {
        const ScopedId id(i);
        const BlendedVertex& vertex = surface.vertices[i];
        RichText row;
        row.plain(fmt::format("vertex {}   ", i + 1), colors().dim).bold(fixed(vertex.weight)).plain("  ×  ");
        if (!vertex.light) {
            row.markup("$N$  ").plain(triple(vertex.point.normal)).show();
            continue;
        }
        const dvec3 color = clampColor(vertex.light->terms.sum());
        if (listRow(row.swatch(color).plain("  " + triple(color)), workspace.vertex == i)) {
            workspace.vertex = workspace.vertex == i ? std::nullopt : std::optional(i);
        }
        tooltip("Click to see this vertex's own equation");
    }
}

void showWhereLit(Workspace& workspace, const Explanation& surface, bool predicted) {
    switch (surface.model) {
        case ShadingModel::Flat:
            heading("Flat: lit once for the polygon");
            note(fmt::format("At the mean of its {} corners, {}, with its own normal.", surface.outline.size(),
                             triple(surface.light.point.position)));
            break;
        case ShadingModel::Gouraud:
            heading("Gouraud: a blend of vertex colours");
            if (predicted) showVertices(workspace, surface);
            break;
        case ShadingModel::Phong:
            heading(workspace.shownScene().output.channel == Channel::Depth ? "Depth is per pixel under every model"
                                                                            : "Phong: lit here, with a blended normal");
            showVertices(workspace, surface);
            note(fmt::format("The blend has length **{}**, and is {}.", fixed(surface.blendLength, 4),
                             renormalizes(workspace.shownScene())
                                 ? "made unit again"
                                 : "used as it is, so the dot products are less than the cosines of the angles"));
            return;
    }
    if (predicted) showColorRow("per pixel", surface.perPixelColor);
    tooltip("What lighting this very pixel would have given");
}

void showSum(const Scene& scene, const Explanation& surface) {
    heading("The terms at this pixel");
    if (surface.texel) showColorRow("texture", *surface.texel);
    showColorRow("emissive", surface.terms.emissive, Term::Emissive);
    showColorRow("+ ambient", surface.terms.ambient, Term::Ambient);
    showColorRow("+ diffuse", surface.terms.diffuse, Term::Diffuse);
    showColorRow("+ specular", surface.terms.specular, Term::Specular);
    ImGui::Separator();
    showColorRow("sum", surface.terms.sum());
    if (!showsColor(scene.output.channel)) return showColorRow("channel", surface.color);
    showColorRow("clamped", surface.clamped);
    if (scene.fog.mode != FogMode::None) {
        showColorRow("fogged", surface.fogged);
        note(fmt::format("At distance {} the fog's share is f = {}.", shortNumber(surface.fogDistance),
                         fixed(surface.fog)));
    }
    if (surface.color != surface.fogged) {
        showColorRow(scene.mistakes.doubleGamma ? "sRGB twice" : "sRGB", surface.color);
    }
}

RichText& addFactor(RichText& text, std::string_view symbol, double value) {
    return text.markup(symbol)
        .plain("\u00A0=\u00A0", colors().dim)
        .bold(fixed(value, value > 0.9 && value < 1 ? 3 : 2))
        .plain("    ");
}

void showLight(Workspace& workspace, const Scene& scene, const Material& material, const Illumination& lit,
               const LightShare& share) {
    const ScopedId id(share.light);
    const Light& light = scene.lights[share.light];
    RichText title;
    title.bold(fmt::format("Light {}  ", share.light + 1)).swatch(light.color);
    if (std::isfinite(share.distance)) title.plain(fmt::format("  d = {}", shortNumber(share.distance)), colors().dim);
    if (share.points > 1) title.plain(fmt::format(", mean of {} points", share.points), colors().dim);
    if (listRow(title, share.light == workspace.light && lit.lights.size() > 1)) workspace.light = share.light;
    tooltip("Click to draw this light's vectors");

    const Reflection reflection = scene.shading.reflection;
    const char* cosine = reflection == Reflection::Blinn ? "N·H" : "R·V";
    RichText factors;
    addFactor(factors.term(Term::Diffuse), "$N·L$", share.NdotL).term(Term::Specular);
    if (hasHighlight(scene)) addFactor(factors, fmt::format("${}$", cosine), share.highlightCosine);
    if (reflection == Reflection::Phong || reflection == Reflection::Blinn) {
        addFactor(factors, fmt::format("$({})^{{{}}}$", cosine, shortNumber(exponentInForce(scene.shading, material))),
                  share.shine);
    }
    factors.show();
    RichText arriving(TextSize::Small);
    addFactor(addFactor(arriving, "$f_{att}$", share.attenuation), "$f_{range}$", share.range);
    addFactor(addFactor(arriving, light.type == LightType::Area ? "cos" : "$f_{spot}$", share.spot), "$S$",
              share.shadow)
        .show();
    if (reflection == Reflection::Custom) return;

    const auto showProduct = [&](Term term, bool on, double k, const dvec3& surfaceColor, const dvec3& lightColor,
                                 double shape, const dvec3& result) {
        if (!on) return;
        RichText(TextSize::Small)
            .term(term)
            .plain(fixed(light.intensity * share.falloff * share.shadow) + " × ")
            .bold(fixed(k), colors().of(term))
            .plain(" ")
            .swatch(surfaceColor)
            .plain("⊗")
            .swatch(lightColor)
            .plain(fmt::format(" × {} {} ", fixed(shape), share.points > 1 ? "≈" : "="))
            .swatch(result)
            .plain(" " + triple(result))
            .show();
        tooltip(term == Term::Diffuse ? "intensity · S · f  ×  $k_d$ $O_d$ ⊗ $I_d$  ×  $N·L$"
                                      : fmt::format("intensity · S · f  ×  $k_s$ $O_s$ ⊗ $I_s$  ×  $({})^n$", cosine));
    };
    const double lambert = scene.mistakes.unclampedDiffuse ? share.NdotL : std::max(share.NdotL, 0.0);
    showProduct(Term::Diffuse, scene.shading.terms.diffuse, material.kd, material.diffuseColor * lit.point.tint,
                light.color, lambert, share.diffuse);
    showProduct(Term::Specular, scene.shading.terms.specular && hasHighlight(scene), material.ks,
                material.specularColor, light.specularColor.value_or(light.color), share.shine, share.specular);
}

void showEquation(Workspace& workspace, const Scene& scene, const Explanation& surface) {
    const Illumination& lit = workspace.spelledOut(surface);
    if (&lit != &surface.light) {
        heading(fmt::format("The equation at vertex {}", workspace.vertex.value_or(0) + 1));
    } else {
        heading(surface.model == ShadingModel::Gouraud ? "The equation, had it run at this pixel"
                                                       : "The equation, with its numbers");
    }
    for (const LightShare& share : lit.lights) showLight(workspace, scene, surface.material, lit, share);
    if (scene.shading.terms.ambient) {
        RichText(TextSize::Small)
            .term(Term::Ambient)
            .plain("ambient  ", colors().of(Term::Ambient))
            .bold(fixed(surface.material.ka), colors().of(Term::Ambient))
            .plain(" ")
            .swatch(surface.material.ambientColor * lit.point.tint)
            .plain("⊗")
            .swatch(scene.ambient)
            .plain(" = ")
            .swatch(lit.terms.ambient)
            .plain(" " + triple(lit.terms.ambient))
            .show();
        tooltip("$k_a$ $O_a$ ⊗ $I_a$");
    }
    RichText(TextSize::Small)
        .markup("$N$  ")
        .plain(triple(lit.N) + "      ")
        .markup("$V$  ")
        .plain(triple(lit.V))
        .show();
}

}  // namespace

void showProbeTab(Workspace& workspace) {
    const ProbedView* probe = workspace.probe();
    if (probe == nullptr) {
        heading("Why has a pixel that colour?");
        RichText()
            .plain(workspace.anchor
                       ? "The probed point is not on a surface of this view."
                       : "Click a surface in the picture. Drag the probe, or hold Ctrl and drag, to slide it along.",
                   colors().dim)
            .show();
        return;
    }
    const Cell& cell = workspace.renderer.cells()[workspace.cell];
    const Explanation& surface = *probe->report.surface;
    const bool predicted = probe->report.prediction.has_value();
    showResult(*probe);
    const bool shortNormal = surface.model == ShadingModel::Phong && !renormalizes(cell.scene);
    if (shortNormal) showWhereLit(workspace, surface, predicted);
    if (predicted) showSum(cell.scene, surface);
    if (surface.model != ShadingModel::Phong) showWhereLit(workspace, surface, predicted);
    showEquation(workspace, cell.scene, surface);
    if (surface.model == ShadingModel::Phong && !shortNormal) showWhereLit(workspace, surface, predicted);

    heading("The rasterizer");
    RichText facts(TextSize::Small);
    facts.plain("pixel  ", colors().dim)
        .plain(fmt::format("{}, {}", cell.frame.origin.x + probe->pixel.x, cell.frame.origin.y + probe->pixel.y));
    for (const Fact& fact : rasterFacts(cell.scene, {cell.scene.camera, cell.frame.size}, surface)) {
        facts.plain("\n" + fact.name + "  ", colors().dim).plain(fact.value);
    }
    facts.show();
}

}  // namespace shadelab::ui
