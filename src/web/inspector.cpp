#include "web/inspector.hpp"

#include "diagrams/probe_sheet.hpp"
#include "draw/html_writer.hpp"
#include "session/controls.hpp"
#include "session/own_reflection.hpp"

#include <algorithm>

namespace shadelab::web {
namespace {

std::string wordsOf(const RichText& text) {
    std::string words;
    for (const Run& run : text.runs()) words += run.span.text;
    return words;
}

}  // namespace

// What a widget does runs after this object is gone, so it holds on to the lab and the plotter alone.

void Inspector::describeProbe(Widgets& widgets) const {
    using RowKind = SheetRow::Kind;
    const auto probe = lab.probe();
    if (!probe) {
        widgets.text(RichText(widgets.style).plain("Why has a pixel that colour?"), Widgets::Tone::Heading);
        return widgets.note(lab.inspection.anchor
                                ? "The probed point is not on a surface of this view."
                                : "Click or tap a surface in the picture. Drag the probe to slide it along.");
    }
    for (const SheetRow& row : probeSheet(widgets.style, room.x, lab.view(), *probe)) {
        if (row.kind == RowKind::Drawing) {
            widgets.drawing("", wordsOf(row.text), row.drawing, {room.x, row.height});
        } else if (row.kind == RowKind::Light || row.kind == RowKind::Vertex) {
            widgets.add(
                fmt::format("row {} {}", static_cast<int>(row.kind), row.index),
                {{"kind", "row"}, {"html", toHtml(row.text)}, {"help", row.help}, {"value", row.selected}},
                [&selection = lab.selection, kind = row.kind, index = row.index, selected = row.selected](const Json&) {
                    kind == RowKind::Light ? selection.chooseLight(index)
                                           : selection.chooseVertex(selected ? std::nullopt : std::optional(index));
                });
        } else if (row.kind != RowKind::Rule) {
            const bool small = row.text.height() < widgets.style.heightOf(TextSize::Body);
            widgets.text(row.text, row.kind == RowKind::Heading ? Widgets::Tone::Heading
                                   : small                      ? Widgets::Tone::Small
                                                                : Widgets::Tone::Plain);
        }
    }
}

void Inspector::describePlots(Widgets& widgets) const {
    const Plot plot = lab.inspection.plot;
    widgets.select("plot", "Plot", plotTitles(), static_cast<int>(plot),
                   [&inspection = lab.inspection](int index) { inspection.plot = static_cast<Plot>(index); });
    Column column(widgets.style, room);
    plotter.drawPlot(column, renderer, times);
    const std::string title = "Plot: " + plainText(plotTitles()[static_cast<int>(plot)]);
    if (plot != Plot::Lobe) return widgets.drawing("", title, column.list, {room.x, column.height});

    widgets.drawing("lobe", title, column.list, {room.x, column.height},
                    [&aimed = plotter](vec2 place) { aimed.aimLobe(place); });
    widgets.add(
        "lobe angle",
        {{"kind", "slider"},
         {"name", "The light's angle"},
         {"value", 0.5 - plotter.lobeDegrees() / 180},
         {"steps", 180},
         {"text", fmt::format("{:.0f}°", plotter.lobeDegrees())},
         {"color", "var(--accent)"}},
        [&aimed = plotter](const Json& share) { aimed.setLobeDegrees(90 - 180 * expectNumber("share", share, 0, 1)); });
}

void Inspector::describePixels(Widgets& widgets) const {
    Magnifier& magnifier = lab.inspection.magnifier;
    Column column(widgets.style, room);
    plotter.drawMagnifier(column, renderer);
    widgets.drawing("", "The picture's pixels, magnified, with their samples", column.list, {room.x, column.height});
    widgets.segments("zoom", "Pixels shown", Magnifier::zoomLabels(), magnifier.zoomIndex(),
                     [&magnifier](int index) { magnifier.across = Magnifier::kZooms[index]; });
}

void Inspector::describeShader(Widgets& widgets) const {
    const LoadedView* view = ownReflectionView(lab);
    if (view == nullptr) {
        widgets.note("Write the reflection function yourself, and see it beside the built-in one.");
        return widgets.buttons("own",
                               {{"Your own reflection", [&edited = lab] { startOwnReflection(edited); }, {}, true}});
    }
    const Options examples = optionsOf(*addressOf("shading.shader").parameter, view->scene.shading.shader);
    widgets.select(
        "example", "Start again from an example", examples.labels, examples.chosen,
        [&edited = lab, examples](int index) { useExample(edited, std::get<std::string>(examples.values[index])); });
    widgets.add("code", {{"kind", "code"}, {"name", "Your reflection function, in GLSL"}, {"value", view->custom.text}},
                [&edited = lab](const Json& code) { setOwnCode(edited, expectText("code", code)); });
    widgets.buttons("grade", {{"Show the difference from the built-in one", [&edited = lab] { toggleGrading(edited); },
                               lab.scene().layout == Layout::Difference}});
    widgets.text(verdictOnCode(widgets.style, *view, renderer.shaderError()), Widgets::Tone::Small);
}

void Inspector::describe(Widgets& widgets) const {
    Inspection& inspection = lab.inspection;
    if (!inspection.tab) return;
    std::vector<Widgets::Button> tabs;
    for (const std::string& label : Inspection::tabLabels()) {
        const auto tab = static_cast<InspectorTab>(tabs.size());
        tabs.push_back({label, [&inspection, tab] { inspection.open(tab); }, tab == inspection.tab});
    }
    tabs.push_back({"×", [&inspection] { inspection.close(); }, {}, false, "Close the inspector"});
    widgets.buttons("tabs", tabs);

    if (const auto names = shownViewNames(lab); names.size() > 1 && inspection.describesOneView()) {
        widgets.select("view", "Inspected view", names, lab.viewIndex(),
                       [&selection = lab.selection](int index) { selection.chooseView(index); });
    }
    switch (*inspection.tab) {
        case InspectorTab::Probe: return describeProbe(widgets);
        case InspectorTab::Plots: return describePlots(widgets);
        case InspectorTab::Pixels: return describePixels(widgets);
        case InspectorTab::Shader: return describeShader(widgets);
    }
}

}  // namespace shadelab::web
