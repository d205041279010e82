#include "diagrams/probe_card.hpp"

#include "lighting/reflection_model.hpp"
#include "probe/report_text.hpp"

namespace shadelab {
namespace {

void drawTermSum(Column& column, const Explanation& surface) {
    struct Part {
        const char* name;
        dvec3 color;
        Term term;
    };
    std::vector<Part> parts{{"ambient", surface.terms.ambient, Term::Ambient},
                            {"diffuse", surface.terms.diffuse, Term::Diffuse},
                            {"specular", surface.terms.specular, Term::Specular},
                            {"this pixel", surface.color, Term::None}};
    if (surface.terms.emissive != dvec3(0))
        parts.insert(parts.begin(), {"emissive", surface.terms.emissive, Term::Emissive});
    const Style& style = column.style;
    const Area area = column.take(style.px(66));
    const float step = (column.width + style.px(18)) / static_cast<float>(parts.size());
    const bool plainSum = glm::distance(surface.color, surface.terms.sum()) < 1e-6;
    vec2 low = area.low;
    for (const Part& part : parts) {
        const Area swatch{low, low + vec2(step - style.px(22), style.px(44))};
        column.list.box(swatch, toColor(part.color), style.px(6));
        column.list.box(swatch, style.colors().line, style.px(6), 1);
        column.list.centeredText(column.small().bold(part.name, style.colors().of(part.term)),
                                 {swatch.center().x, swatch.high.y + style.px(12)});
        if (&part != &parts.front()) {
            const char* sign = &part != &parts.back() ? "+" : plainSum ? "=" : "→";
            column.list.centeredText(RichText(style).plain(sign), {low.x - style.px(11), swatch.center().y});
        }
        low.x += step;
    }
}

}  // namespace

Column probeCard(const Style& style, vec2 size, const Probed& probed, std::span<const Arrow> vectors) {
    constexpr std::array kWhere{"Flat: lit once for this polygon", "Gouraud: blended from its vertices",
                                "Phong: lit at this pixel"};
    const ProbedPoint& probe = probed.probe;
    const Explanation& surface = probe.surface();
    const ReflectionModel& model = modelOf(probed.view.scene);
    Column card(style, {0.5F * size.x, size.y});
    card.list.box({vec2(0), size}, style.colors().panel, style.px(10));
    card.list.box({vec2(0), size}, style.colors().line, style.px(10), 1);
    std::vector<Arrow> used(vectors.begin(), vectors.end());
    std::erase(used, model.highlight.from == Arrow::R ? Arrow::H : Arrow::R);
    drawSideView(card, size.y - style.px(4), probed, used);

    Column words(style, {size.x - card.width - style.px(22), size.y});
    words.add(RichText(style).bold(kWhere[static_cast<int>(surface.model)]));
    words.take(0);
    if (probe.report.prediction) drawTermSum(words, surface);
    if (const LightShare* share = probe.share(); share != nullptr && surface.model != ShadingModel::Gouraud) {
        RichText cosines = RichText(style).markup(fmt::format("$N·L$ = **{}**", fixed(share->NdotL)));
        if (model.shines)
            cosines.markup(fmt::format("     $({})^n$ = **{}**", model.highlight.cosineName, fixed(share->shine)));
        if (probe.lighting().lights.size() > 1)
            cosines.plain(fmt::format("   light {}", share->light + 1), style.colors().dim);
        words.add(cosines);
    } else if (surface.model == ShadingModel::Gouraud && probe.report.prediction) {
        words.add(RichText(style).plain("Lit here, it would be  ", style.colors().dim).swatch(surface.perPixelColor));
    }
    if (!probe.report.prediction) words.note(describe(probe.report.verdict));
    card.list.append(words.list, {card.width + style.px(6), style.px(12)});
    card.width = size.x;
    return card;
}

}  // namespace shadelab
