#include "viewport/overlay.hpp"

#include "diagrams/captions.hpp"
#include "diagrams/light_markers.hpp"
#include "diagrams/place_marks.hpp"
#include "diagrams/probe_arrows.hpp"
#include "diagrams/probe_card.hpp"
#include "scene/baking.hpp"
#include "scene/parameter.hpp"
#include "scene/queries.hpp"
#include "viewport/arranging.hpp"

#include <algorithm>

namespace shadelab {
namespace {

void drawInspectorMarks(DisplayList& list, const Style& style, const Lab& lab) {
    if (lab.inspection.shows(Plot::Row)) {
        const int row = lab.plottedRow();
        for (const LoadedView& view : lab.loaded().views) {
            const vec2 left = view.visible.origin + ivec2(0, row);
            list.box({left, left + vec2(view.visible.size.x, style.px(1))}, withAlpha(kWhite, 0.6));
        }
    }
    if (lab.inspection.tab != InspectorTab::Pixels) return;
    const LoadedView& view = lab.view();
    const Magnifier& magnifier = lab.inspection.magnifier;
    const Area box = Area::around(vec2(view.frame.origin) + vec2(pixelCenter(lab.magnifiedPixel(), view.scene.output)),
                                  vec2(static_cast<float>(magnifier.across * view.scene.output.pixelSize) / 2 + 2));
    const DisplayList::Clip clip(list, Area(view.frame));
    list.box(box, kBlack, 0, style.px(3));
    list.box(box, kWhite, 0, style.px(1));
}

void drawProbes(DisplayList& list, const Style& style, const Lab& lab, const DisplayList& avoided) {
    // A wipe's or a difference's two views lie on top of each other, so only the selected one shows the probe.
    const bool stacked = layoutInForce(lab.loaded().scene) != Layout::Grid;
    // Arrows would only hide what a plot or the magnifier is there to show.
    const Inspection& inspection = lab.inspection;
    const Step* step = lab.session.step();
    const PlaceKey* place = step != nullptr ? step->key<PlaceKey>() : nullptr;
    if (const auto& judgement = lab.judgement(); place != nullptr && judgement && judgement->place)
        drawPlaceMarks(list, style, lab.view(), *judgement->place, place->radius, lab.session.checkedReply().place);
    const bool arrows =
        !(place != nullptr && lab.asking()) &&
        (inspection.tab.value_or(InspectorTab::Probe) == InspectorTab::Probe ||
         inspection.tab == InspectorTab::Shader || inspection.shows(Plot::Lobe) || inspection.shows(Plot::Beam) ||
         inspection.shows(Plot::TangentFrame) || inspection.shows(Plot::Paths));
    const std::vector<SheetPart>& rows = inspection.focus.rows;
    const bool polygon =
        inspection.shows(Plot::ScanLine) || (arrows && !lab.withholds() && !inspection.shows(Plot::TangentFrame) &&
                                             (rows.empty() || std::ranges::count(rows, SheetPart::Blend) > 0));
    for (int i = 0; i < std::ssize(lab.loaded().views); ++i) {
        const auto probe = lab.probe(i);
        if (!probe || (stacked && i != lab.viewIndex())) continue;
        const bool selected = i == lab.viewIndex();
        const auto vectors = arrows && (selected || !probe->report.variables.empty())
                                 ? std::span(inspection.focus.vectors)
                                 : std::span<const Arrow>();
        drawProbe(list, style, lab.loaded().views[i], *probe, polygon ? ProbePolygon::Shown : ProbePolygon::Hidden,
                  vectors, avoided);
    }
}

void drawDividerWithHandle(DisplayList& list, const Style& style, const LoadedScene& loaded) {
    const vec2 handle{drawDivider(list, style, loaded), 0.82F * static_cast<float>(loaded.size.y)};
    list.circle(handle, style.px(15), kWhite);
    list.centeredText(RichText(style).plain("◂▸", kBlack), handle);
}

/// How far a traced view has come, or why it is not what it claims to be.
RichText statusOf(const Style& style, const Scene& scene, const std::optional<TraceStatus>& status) {
    RichText text(style, TextSize::Small);
    if (scene.tracing.method != TraceMethod::None && runsOwnCode(scene) && !status)
        return text.bold("Custom GLSL cannot be traced, so this is rasterized", style.colors().warning);
    if (showsPair(scene) && !scene.shading.variable.empty()) return text.plain("Showing ").bold(scene.shading.variable);
    if (!status) return text;
    if (methodInForce(scene) == TraceMethod::Baked && bakeIsStale(scene))
        return text.bold("The baked light is stale", style.colors().warning);
    text.plain(fmt::format(
        "{}: ", addressOf("tracing.method").parameter->choices[static_cast<int>(methodInForce(scene))].label));
    if (status->preparing) return text.plain("getting the triangles ready");
    if (status->samples < status->wanted) text.plain(fmt::format("{} of ", status->samples));
    return text.plain(fmt::format("{} sample{}{}", status->wanted, status->wanted == 1 ? "" : "s",
                                  status->denoised  ? ", denoised"
                                  : denoises(scene) ? ", to be denoised"
                                                    : ""));
}

/// Each in its view's lower right corner. Says whether any view is traced.
bool drawStatuses(DisplayList& list, const Style& style, const LoadedScene& loaded, const Renderer& renderer,
                  float bottom) {
    bool traced = false;
    for (int i = 0; i < std::ssize(loaded.views); ++i) {
        const LoadedView& view = loaded.views[i];
        const RichText text = statusOf(style, view.scene, renderer.traceStatus(i));
        traced = traced || renderer.traceStatus(i);
        if (text.runs().empty() || view.visible.empty()) continue;
        const Area area(view.visible);
        const float width = area.size().x - style.px(24);
        const float row =
            layoutInForce(loaded.scene) == Layout::Difference ? static_cast<float>(i + 3) * style.px(22) : 0;
        const vec2 corner{area.high.x - style.px(12), std::min(area.high.y, bottom) - style.px(7) - row};
        drawPlate(list, text, corner - text.measure(width) / 2.0F, width);
    }
    return traced;
}

/// What a newcomer can do, until they have done it.
void drawHint(DisplayList& list, const Style& look, const Lab& lab, const OverlayOptions& options) {
    if (lab.inspection.tab || lab.inspection.anchor || lab.scene().views.size() > 4) return;
    const Style style = look.overPicture();
    const Color ink = look.theme == ThemeName::Dark ? style.colors().dim : style.colors().text;  // On a paler plate.
    const std::string words =
        lab.arranging() ? "Drag an object, a light or a knob"
                        : fmt::format("{} a surface to see why it has that colour", options.touch ? "Tap" : "Click");
    const RichText hint = RichText(style, TextSize::Small).plain(words, ink);
    const float width = hint.measure().x + style.px(30);
    if (width < options.hintWidth)
        drawPlate(list, hint, vec2(lab.loaded().size) - vec2(width / 2, options.bottomMargin / 2 + style.px(3)));
}

/// Why the picture is not what the scene asks for.
RichText problemsOf(const Style& style, const LoadedScene& loaded, const Renderer& renderer) {
    constexpr std::size_t kMostShown = 3;
    Warnings problems = loaded.missing();
    if (problems.size() > kMostShown) {
        problems[kMostShown - 1] = fmt::format("and {} more", problems.size() - kMostShown + 1);
        problems.resize(kMostShown);
    }
    RichText text(style);
    if (!problems.empty()) text.bold("Left out of the picture", style.colors().warning);
    for (const std::string& problem : problems) text.plain("\n" + problem);
    if (layoutInForce(loaded.scene) == Layout::Difference && !renderer.difference()) {
        text.bold(problems.empty() ? "Nothing is graded until the shader compiles." : "\nSo nothing is compared.",
                  style.colors().warning);
    }
    return text;
}

/// The stand-in would pass for the student's own result.
void coverStandIns(DisplayList& list, const Style& style, const Lab& lab, const Renderer& renderer) {
    for (int i = 0; i < std::ssize(lab.loaded().views); ++i) {
        const LoadedView& view = lab.loaded().views[i];
        if (!drawsStandIn(lab, renderer, i) || view.visible.empty()) continue;
        const Area area(view.visible);
        list.box(area, style.colors().panel);
        if (layoutInForce(lab.loaded().scene) == Layout::Difference) continue;
        drawPlate(list, RichText(style).plain("Nothing to show until the code compiles"), area.center(),
                  area.size().x - style.px(24));
    }
}

}  // namespace

bool drawsStandIn(const Lab& lab, const Renderer& renderer, int view) {
    const LoadedView& shown = lab.loaded().views[view];
    if (!runsOwnCode(shown.scene) || renderer.shaderDiagnostics().empty()) return false;
    if (const Pair* pair = renderer.pairOf(view)) return pair->code != shown.pair && pair->code.text() == starterPair();
    return renderer.customCode(view) != shown.custom && renderer.customCode(view) == exampleShader("phong");
}

bool hasRoomForCard(const Lab& lab, const Style& style) {
    const vec2 size = lab.loaded().size;
    return lab.session.lesson() == nullptr && size.x >= style.px(620) && size.y >= style.px(480);
}

std::optional<Card> cardOf(const Lab& lab, const Style& style) {
    const auto probe = lab.inspection.tab || lab.withholds() ? std::nullopt : lab.probe();
    if (!probe) return std::nullopt;
    const vec2 picture = lab.loaded().size;
    if (lab.session.lesson() != nullptr && picture.y < style.px(340)) return std::nullopt;  // It would hide the step.
    const vec2 size{std::min(picture.x - style.px(24), style.px(740)), style.px(166)};
    vec2 corner = glm::floor(vec2((picture.x - size.x) / 2, picture.y - size.y - style.px(42)));
    if (static_cast<float>(lab.view().frame.origin.y + probe->pixel.y) > corner.y - style.px(8))
        corner.y = style.px(46);
    return Card{{corner, corner + size},
                probeCard(style, size, {lab.view(), *probe, lab.inspection.right}, lab.inspection.focus.vectors)};
}

DisplayList overlayOf(const Lab& lab, const Renderer& renderer, const Style& look, const OverlayOptions& options) {
    const Style style = look.overPicture();
    const LoadedScene& loaded = lab.loaded();
    const Layout layout = layoutInForce(loaded.scene);
    const vec2 size = loaded.size;
    const float bottom = size.y - options.bottomMargin;
    DisplayList list;
    coverStandIns(list, style, lab, renderer);
    drawBorders(list, style, loaded);
    drawInspectorMarks(list, style, lab);
    const bool calm =
        loaded.views.size() > 4 || (!lab.arranging() && (lab.session.lesson() != nullptr || lab.inspection.anchor));
    for (int i = 0; i < std::ssize(loaded.views); ++i) {
        if (layout == Layout::Difference && i != lab.viewIndex()) continue;
        if (i == 0 && lab.asking() && lab.session.step()->asks<MatchKey>()) continue;  // Its lights are the answer.
        const bool pointedAt =
            options.viewUnderPointer && (options.viewUnderPointer == i || layout == Layout::Difference);
        drawLights(list, style, loaded.views[i], pointedAt || !calm ? Markers::All : Markers::ShiningInView,
                   options.still ? std::nullopt : lab.selection.light(loaded.views[i].scene));
    }
    if (layout == Layout::Wipe) drawDividerWithHandle(list, style, loaded);
    if (!options.still) drawArranging(list, lab, style);
    DisplayList words;
    for (const LoadedView& view : loaded.views) {
        if (layout != Layout::Difference)
            drawDepthLegend(words, style, view, lab.session.lesson() != nullptr ? 0 : options.bottomMargin);
    }
    if (const auto& difference = renderer.difference()) {
        const RichText numbers = describeDifference(style, *difference);
        const float width = size.x - style.px(24);
        const float height = numbers.measure(width).y;
        drawLegend(words, loaded, style.heightOf(TextSize::Body), bottom - height - style.px(26));
        drawPlate(words, numbers, {size.x / 2, bottom - height / 2 - style.px(8)}, width);
    }
    const bool tall = static_cast<float>(loaded.views.front().frame.size.y) > style.px(240);
    drawCaptions(words, loaded,
                 {style.heightOf(tall ? TextSize::Large : TextSize::Body), style.heightOf(TextSize::Small)});
    drawProbes(list, style, lab, words);
    list.append(words);
    drawHint(list, look, lab, options);
    const bool traced = drawStatuses(list, style, loaded, renderer, lab.session.lesson() != nullptr ? size.y : bottom);
    if (const auto card = cardOf(lab, look)) {
        list.append(card->drawing.list, card->area.low);
        const RichText more =
            RichText(look, TextSize::Small).bold("All the numbers ›", look.colors().of(Term::Specular));
        if (!options.still) list.text(more, card->area.high - more.measure() - vec2(look.px(14), look.px(9)));
    }
    if (const RichText problems = problemsOf(style, loaded, renderer); !problems.runs().empty()) {
        drawPlate(list, problems, size / 2.0F, std::min(size.x - style.px(40), style.px(560)), {0.8F, 0.5F});
    }
    if (!traced && !renderer.refined()) {
        drawPlate(list, RichText(style, TextSize::Small).plain("Draft; refines at rest"),
                  {size.x - style.px(76), bottom - style.px(14)});
    }
    return list;
}

}  // namespace shadelab
