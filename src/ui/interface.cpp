#include "ui/interface.hpp"

#include "import/model.hpp"
#include "ui/dialogs/dialogs.hpp"
#include "ui/file_actions.hpp"
#include "ui/panel/sections.hpp"
#include "ui/strips.hpp"

#include <algorithm>
#include <utility>

namespace shadelab::ui {
namespace {

constexpr vec2 kLeastRoom{850, 480};  // At 100% scale.
constexpr float kPanelWidth = 318;
constexpr float kLeastPictureWidth = 440;

float inspectorWidth(const Workspace& workspace) {
    return !workspace.inspector ? 0 : px(workspace.inspector == InspectorTab::Shader ? 470 : 352);
}

template <typename Body>
void showRegion(const char* id, vec2 low, vec2 high, ImGuiWindowFlags flags, Body body) {
    if (high.x <= low.x || high.y <= low.y) return;
    ImGui::SetCursorScreenPos(im(low));
    beginRegion(id, high - low, flags);
    body();
    ImGui::EndChild();
}

void keepSelectionValid(Workspace& workspace) {
    const Scene& scene = workspace.scene();
    workspace.light = std::clamp(workspace.light, 0, std::max(static_cast<int>(scene.lights.size()) - 1, 0));
    workspace.object = std::clamp(workspace.object, 0, std::max(static_cast<int>(scene.objects.size()) - 1, 0));
    workspace.session.motion.light = workspace.light;
}

}  // namespace

float Interface::scaleFor(const Workspace& workspace, ivec2 windowSize, float displayScale) {
    const vec2 room = vec2(windowSize) / kLeastRoom;
    // On a projector, text should have the same share of the screen whatever its resolution.
    const float base =
        workspace.presenting ? std::max(displayScale, static_cast<float>(windowSize.y) / 570) : displayScale;
    const float scale = std::min({base * static_cast<float>(workspace.settings.textSize), room.x, room.y});
    return std::max(std::floor(scale * 20 + 0.01F) / 20, 0.7F);
}

void Interface::followSession(Workspace& workspace) {
    const Session& session = workspace.session;
    if (std::exchange(beginnings_, session.beginnings()) == session.beginnings()) return;
    if (std::exchange(inLesson_, session.lesson().has_value()) != session.lesson().has_value()) {
        workspace.panelOpen = !inLesson_ || session.lessonUnsaved();
        panelFolded_ = false;
    }
    if (session.changesSetAside() && !workspace.presenting) {
        workspace.notify(Severity::Warning, "Your changes to the last step were not kept. Ctrl+Z goes back to them.");
    }
    workspace.anchor.reset();
    workspace.magnifiedPoint.reset();
    workspace.light = workspace.object = 0;
    workspace.row = 0.5;
    workspace.cell = std::max(static_cast<int>(layOut(session.scene, {1, 1}).size()) - 1, 0);
    workspace.inspector = foldedInspector_ = std::nullopt;
    const Step* step = session.step();
    if (step == nullptr) return;
    if (step->probe) workspace.inspector = InspectorTab::Probe;
    if (step->plot) workspace.inspector = InspectorTab::Plots;
    if (step->magnifier) workspace.inspector = InspectorTab::Pixels;
    workspace.plot = step->plot.value_or(workspace.plot);
}

void Interface::foldWhatDoesNotFit(Workspace& workspace, float width) {
    const bool bothFit =
        !workspace.inspector || px(kPanelWidth + kLeastPictureWidth) + inspectorWidth(workspace) <= width;
    if (!workspace.panelOpen && foldedInspector_) {
        workspace.inspector = std::exchange(foldedInspector_, std::nullopt);
    } else if (bothFit) {
        if (std::exchange(panelFolded_, false)) workspace.panelOpen = true;
    } else if (workspace.panelOpen && !panelWasOpen_) {
        foldedInspector_ = std::exchange(workspace.inspector, std::nullopt);
    } else if (workspace.panelOpen) {
        workspace.panelOpen = false;
        panelFolded_ = true;
    }
    panelWasOpen_ = workspace.panelOpen;
}

void Interface::showRegions(Workspace& workspace) {
    const vec2 size = fromIm(ImGui::GetIO().DisplaySize);
    const float top = cursor().y;
    if (!workspace.presenting) showMenuBar(workspace);
    followSession(workspace);
    keepSelectionValid(workspace);
    foldWhatDoesNotFit(workspace, size.x);

    const bool lesson = workspace.session.lesson().has_value();
    const float left = workspace.panelOpen ? px(kPanelWidth) : 0;
    const float right = size.x - inspectorWidth(workspace);
    const float stripTop = size.y - (lesson ? std::round(lessonStripHeight(workspace, size.x)) : 0);
    const bool equation = !lesson || size.y >= px(540);
    const float equationTop = stripTop - (equation ? equationStripHeight(workspace, right - left) : 0);
    workspace.picture = {{left, top}, glm::max(ivec2(right - left, equationTop - top), 0)};

    constexpr ImGuiWindowFlags kFixed = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
    showRegion("panel", {0, top}, {left, stripTop}, 0, [&] { showPanel(workspace); });
    showRegion("lesson", {0, stripTop}, size, 0, [&] { showLessonStrip(workspace); });
    followSession(workspace);
    keepSelectionValid(workspace);
    showRegion("picture", {left, top}, {right, equationTop}, kFixed | ImGuiWindowFlags_NoNav, [&] {
        ImGui::PushClipRect({left, top}, {right, equationTop}, false);
        picture_.show(workspace);
        ImGui::PopClipRect();
    });
    showRegion("equation", {left, equationTop}, {right, stripTop}, kFixed, [&] { showEquationStrip(workspace); });
    if (workspace.inspector && !workspace.picture.empty()) {
        showRegion("inspector", {right, top}, {size.x, stripTop}, 0, [&] { inspector_.show(workspace); });
    }

    const auto rule = [](vec2 low, vec2 high) { drawList().AddRectFilled(im(low), im(high), colors().line); };
    if (top > 0) rule({0, top - 1}, {size.x, top});
    if (lesson) rule({0, stripTop}, {size.x, stripTop + 1});
    if (left > 0) rule({left - 1, top}, {left, stripTop});
    if (right < size.x) rule({right, top}, {right + 1, stripTop});
}

void Interface::show(Workspace& workspace) {
    workspace.landmarks.clear();
    advanceHighlight();
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) workspace.keyboardMode = false;

    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(0, 0));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, menuBarPadding());
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
    ImGui::Begin("shadelab", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus |
                     (workspace.presenting ? 0 : ImGuiWindowFlags_MenuBar));
    ImGui::PopStyleVar(3);
    showRegions(workspace);
    showDialogs(workspace);
    ImGui::End();

    workspace.dialogKey = DialogKey::None;
    if (!ImGui::IsAnyItemActive() && !picture_.busy()) workspace.session.commit();
}

void dropFiles(Workspace& workspace, std::span<const Path> files, vec2 place) {
    if (files.empty()) return;
    if (!workspace.dialogs.empty() || workspace.task) {
        return workspace.notify(Severity::Warning, "Close the dialog first, then drop the file again.");
    }
    int object = workspace.object;
    const ivec2 pixel = ivec2(place) - workspace.picture.origin;
    if (const auto index = cellAt(workspace.renderer.cells(), pixel)) {
        const Cell& cell = workspace.renderer.cells()[*index];
        const World& world = workspace.renderer.world(*index);
        const Viewpoint viewpoint(cell.scene.camera, cell.frame.size);
        const auto hit =
            visibleHit(hitsThrough(world, viewpoint, pixel - cell.frame.origin), cell.scene.output, viewpoint);
        if (hit) object = world.instances[hit->instance].object;
    }
    // A model is often dropped together with its materials and textures.
    const auto model = std::ranges::find_if(files, isModelFile);
    openPath(workspace, model != files.end() ? *model : files.front(), object);
}

}  // namespace shadelab::ui
