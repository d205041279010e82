#include "scene/queries.hpp"
#include "ui/inspector/plots.hpp"
#include "ui/panel/control.hpp"
#include "ui/panel/sections.hpp"
#include "ui/picture/camera_moves.hpp"
#include "ui/widgets/widgets.hpp"

namespace shadelab::ui {
namespace {

void showShading(Workspace& workspace) {
    showControls(workspace, "shading", {"code", "viewer", "interpolation", "renormalize"});
}

void showEquationOptions(Workspace& workspace) {
    showControls(workspace, "shading.terms");
    for (const char* path : {"shading.viewer", "shading.renormalize", "shading.interpolation"}) {
        showControlIfItMatters(workspace, path);
    }
}

void showFog(Workspace& workspace) {
    showControls(workspace, "fog");
    showControlIfItMatters(workspace, "background");
}

void showCamera(Workspace& workspace) {
    showControls(workspace, "camera");
    if (button("frame", "Frame all")) frameAll(workspace);
}

void showMemoryCost(const Workspace& workspace) {
    note(fmt::format("The colour, depth and sample buffers take {} MB.",
                     shortNumber(static_cast<double>(workspace.renderer.bufferBytes()) / 1e6)));
    const Output& output = workspace.shownScene().output;
    const auto samples = std::ssize(workspace.renderer.samplePositions(workspace.cell, {0, 0}));
    if (output.antialias == Antialias::Msaa && samples != output.samples) {
        note(fmt::format("This driver gives {} samples.", samples));
    }
    if (output.antialias != Antialias::Msaa && samples > 1) {
        const dvec2 size = workspace.renderer.cells()[workspace.cell].frame.size / output.pixelSize;
        note(fmt::format("Samples are summed one pass at a time. Holding all {} at once would take {} MB a view.",
                         samples, shortNumber(8e-6 * size.x * size.y * static_cast<double>(samples))));
    }
}

void showChannels(Workspace& workspace) {
    showControlIfItMatters(workspace, "output.channel");
    if (matters(workspace, addressOf("output.light"))) {
        int& light = workspace.scene().output.light;
        light = dropdown("light", lightNames(workspace.scene()), light, widthLeft() - px(22)).value_or(light);
    }
    showControls(workspace, "overlays");
}

void showOutput(Workspace& workspace) {
    showControls(workspace, "output", {"channel", "light"});
    if (!workspace.renderer.cells().empty()) showMemoryCost(workspace);
    heading("Display");
    showControls(workspace, "display");
    showFrameTimePlot(workspace, px(120));
}

void showMistakes(Workspace& workspace) {
    for (const std::string& key : keysBelow("mistakes")) {
        const Address address = addressOf("mistakes." + key);
        showControl(workspace, address);
        note(address.parameter->help);
        ImGui::Spacing();
    }
}

struct Section {
    const char* title;
    void (*show)(Workspace&);
    bool openAtFirst = false;
};

constexpr std::array<Section, 11> kSections{{
    {"Shading", showShading, true},
    {"Material", showMaterialSection, true},
    {"Lights", showLightsSection},
    {"Objects", showObjectsSection},
    {"Terms and interpolation", showEquationOptions},
    {"Views", showViewsSection},
    {"Fog and background", showFog},
    {"Camera", showCamera},
    {"Channels and overlays", showChannels},
    {"Output and display", showOutput},
    {"Common mistakes", showMistakes},
}};

bool sectionHeader(Workspace& workspace, const Section& section) {
    bool* open = ImGui::GetStateStorage()->GetBoolRef(ImGui::GetID("open"), section.openAtFirst);
    const vec2 start = cursor();
    const float middle = start.y + ImGui::GetFrameHeight() / 2;
    ImGui::PushStyleColor(ImGuiCol_Button, colors().raised);
    const bool pressed = ImGui::Button("##header", {widthLeft(), 0});
    ImGui::PopStyleColor();
    workspace.mark(fmt::format("section {}", section.title));
    if (pressed) *open = !*open;
    if (pressed && *open && start.y > ImGui::GetWindowPos().y + ImGui::GetWindowHeight() / 2) {
        ImGui::SetScrollHereY(0.1F);
    }
    RichText().plain(*open ? "▾" : "▸", colors().dim).drawCentered(drawList(), {start.x + px(12), middle});
    RichText().bold(section.title).draw(drawList(), start + vec2(px(24), px(3)));
    return *open;
}

}  // namespace

void showPanel(Workspace& workspace) {
    for (const Section& section : kSections) {
        const ScopedId id(section.title);
        if (!sectionHeader(workspace, section)) continue;
        section.show(workspace);
        ImGui::Dummy({0, 0});
    }
}

}  // namespace shadelab::ui
