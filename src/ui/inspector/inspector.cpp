#include "ui/inspector/inspector.hpp"

#include "diagrams/probe_sheet.hpp"
#include "ui/panel/control.hpp"
#include "ui/widgets/widgets.hpp"

#include <algorithm>

namespace shadelab::ui {
namespace {

void showViewChooser(Lab& lab) {
    const std::vector<std::string> names = shownViewNames(lab);
    if (names.size() < 2) return;
    if (const auto pressed = chooser("view", names, lab.viewIndex(), widthLeft())) lab.selection.chooseView(*pressed);
}

void showRow(const SheetRow& row, Selection& selection) {
    switch (row.kind) {
        case SheetRow::Kind::Rule: ImGui::Separator(); break;
        case SheetRow::Kind::Heading: ImGui::Dummy({0, px(3)}); [[fallthrough]];
        case SheetRow::Kind::Text: show(row.text); break;
        case SheetRow::Kind::Drawing:
            paint(drawList(), row.drawing, cursor());
            ImGui::Dummy({widthLeft(), row.height});
            if (ImGui::IsItemHovered()) highlight(row.term);
            break;
        case SheetRow::Kind::Light:
            if (listRow(row.text, row.selected)) selection.chooseLight(row.index);
            break;
        case SheetRow::Kind::Vertex:
            if (listRow(row.text, row.selected))
                selection.chooseVertex(row.selected ? std::nullopt : std::optional(row.index));
    }
    if (!row.help.empty()) tooltip(row.help);
}

}  // namespace

void Inspector::showProbe() {
    const auto probe = lab_.probe();
    if (!probe) {
        heading("Why has a pixel that colour?");
        return ui::show(text().plain(
            lab_.inspection.anchor
                ? "The probed point is not on a surface of this view."
                : "Click a surface in the picture. Drag the probe, or hold Ctrl and drag, to slide it along.",
            colors().dim));
    }
    int id = 0;
    for (const SheetRow& row : probeSheet(style(), widthLeft(), lab_.view(), *probe)) {
        const ScopedId scope(id++);
        showRow(row, lab_.selection);
    }
}

void Inspector::showPlots(const Renderer& renderer, const FrameTimes& times) {
    Plot& plot = lab_.inspection.plot;
    if (const auto pressed = dropdown("plot", plotTitles(), static_cast<int>(plot), widthLeft()))
        plot = static_cast<Plot>(*pressed);
    mark("plot");
    if (!ImGui::IsAnyMouseDown() && plotter_.studyDetail(figures_)) needFrameIn(0);

    const vec2 origin = cursor();
    Column column = columnHere();
    plotter_.drawPlot(column, renderer, times);
    ui::show(column);
    if (plot != Plot::Lobe) return;
    if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (ImGui::IsItemActive() && ImGui::IsMouseDown(ImGuiMouseButton_Left)) plotter_.aimLobe(mouse() - origin);
    const Range angles{-Plotter::kWidestLobe, Plotter::kWidestLobe};
    double degrees = plotter_.lobeDegrees();
    ImGui::SetNextItemWidth(widthLeft());
    if (ImGui::SliderScalar("##angle", ImGuiDataType_Double, &degrees, &angles.low, &angles.high, "light at %.0f°")) {
        plotter_.setLobeDegrees(degrees);
    }
}

void Inspector::showPixels(const Renderer& renderer) {
    Magnifier& magnifier = lab_.inspection.magnifier;
    Column column = columnHere();
    plotter_.drawMagnifier(column, renderer);
    ui::show(column);

    if (const auto pressed = segmented("zoom", Magnifier::zoomLabels(), magnifier.zoomIndex(), widthLeft())) {
        magnifier.across = Magnifier::kZooms[*pressed];
    }
    if (lab_.session.lesson() != nullptr) return;
    note("The dots are the sample positions. Point at the picture, and click to hold a place.");
    if (magnifier.held && button("follow", "Follow the mouse again")) magnifier.held = false;
    for (const char* path : {"output.antialias", "output.samples", "output.pixel_size"}) {
        if (matters(lab_, addressOf(path))) showControl(lab_, files_, addressOf(path));
    }
}

void Inspector::show(const Renderer& renderer, const FrameTimes& times) {
    Inspection& inspection = lab_.inspection;
    const int shown = static_cast<int>(inspection.tab.value_or(InspectorTab::Probe));
    if (const auto pressed = segmented("tabs", Inspection::tabLabels(), shown, widthLeft() - px(28)))
        inspection.open(static_cast<InspectorTab>(*pressed));
    mark("inspector tabs");
    ImGui::SameLine(0, px(4));
    if (button("close", "×", Emphasis::Quiet, px(24))) inspection.close();
    tooltip("Close, and remove the probe");
    if (!inspection.tab) return;

    if (inspection.describesOneView()) showViewChooser(lab_);
    switch (*inspection.tab) {
        case InspectorTab::Probe: return showProbe();
        case InspectorTab::Plots: return showPlots(renderer, times);
        case InspectorTab::Pixels: return showPixels(renderer);
        case InspectorTab::Shader: return showShaderTab(lab_, files_, renderer);
    }
}

}  // namespace shadelab::ui
