#include "ui/inspector/inspector.hpp"

#include "ui/widgets/widgets.hpp"

namespace shadelab::ui {
namespace {

void showViewChooser(Workspace& workspace) {
    std::vector<std::string> names;
    for (const Cell& cell : workspace.renderer.cells()) names.push_back(nameOfCell(cell));
    if (names.size() > 1) workspace.cell = chooser("view", names, workspace.cell, widthLeft()).value_or(workspace.cell);
}

}  // namespace

std::string nameOfCell(const Cell& cell) {
    return cell.label.empty() ? fmt::format("View {}", cell.view + 1) : cell.label;
}

void Inspector::show(Workspace& workspace) {
    const std::vector<std::string> tabs{"Probe", "Plots", "Pixels", "Shader"};
    InspectorTab tab = workspace.inspector.value_or(InspectorTab::Probe);
    if (const auto pressed = segmented("tabs", tabs, static_cast<int>(tab), widthLeft() - px(28))) {
        workspace.inspector = tab = static_cast<InspectorTab>(*pressed);
        workspace.magnifierHeld = false;
        workspace.magnifiedPoint.reset();
    }
    workspace.mark("inspector tabs");
    ImGui::SameLine(0, px(4));
    if (button("close", "×", Emphasis::Quiet, px(24))) {
        workspace.inspector.reset();
        workspace.anchor.reset();
    }
    tooltip("Close, and remove the probe");
    if (workspace.renderer.cells().empty()) return;

    if (tab != InspectorTab::Plots || Plots::describesOneView(workspace.plot)) showViewChooser(workspace);
    switch (tab) {
        case InspectorTab::Probe: return showProbeTab(workspace);
        case InspectorTab::Plots: return plots_.show(workspace);
        case InspectorTab::Pixels: return showPixelsTab(workspace);
        case InspectorTab::Shader: return showShaderTab(workspace);
    }
}

}  // namespace shadelab::ui
