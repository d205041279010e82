#include "ui/keyboard.hpp"

#include "scene/edits.hpp"
#include "ui/picture/camera_moves.hpp"
#include "ui/picture/probing.hpp"
#include "ui/widgets/theme.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>

namespace shadelab::ui {
namespace {

constexpr double kDegreesPerPress = 5;

bool popupOpen() {
    return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

ivec2 directionOf(int key) {
    return {(key == GLFW_KEY_RIGHT ? 1 : 0) - (key == GLFW_KEY_LEFT ? 1 : 0),
            (key == GLFW_KEY_DOWN ? 1 : 0) - (key == GLFW_KEY_UP ? 1 : 0)};
}

void pressArrow(Workspace& workspace, KeyPress press, ivec2 direction) {
    if (workspace.renderer.cells().empty()) return;
    const ivec2 size = workspace.renderer.cells()[workspace.cell].frame.size;
    if (press.shift && workspace.inspector == InspectorTab::Pixels) {
        workspace.magnifiedPlace =
            (dvec2(magnifiedPixel(workspace) + direction * workspace.shownScene().output.pixelSize) + 0.5) /
            dvec2(size);
        workspace.magnifiedPoint.reset();
        workspace.magnifierHeld = true;
    } else if (press.shift) {
        const int stride = std::max(static_cast<int>(px(4)), workspace.shownScene().output.pixelSize);
        if (const ProbedView* probe = workspace.probe()) {
            probeAt(workspace, workspace.cell, probe->pixel + direction * stride);
        }
    } else if (press.control) {
        moveCamera(workspace,
                   [&](Camera& camera) { pan(camera, dvec2(direction) * static_cast<double>(px(16)), size); });
    } else if (workspace.session.lesson()) {
        direction.x + direction.y > 0 ? workspace.session.next() : workspace.session.back();
    } else {
        moveCamera(workspace,
                   [&](Camera& camera) { orbit(camera, dvec2(-direction.x, direction.y) * kDegreesPerPress); });
    }
}

void pressEscape(Workspace& workspace) {
    if (!workspace.notices.empty()) return workspace.notices.clear();
    if (workspace.keyboardMode) {
        workspace.keyboardMode = ImGui::IsAnyItemActive();
    } else if (workspace.presenting) {
        togglePresenting(workspace);
    } else if (workspace.inspector) {
        toggleInspector(workspace, *workspace.inspector);
    }
}

void pressInDialog(Workspace& workspace, int key) {
    const ImGuiIO& io = ImGui::GetIO();
    if (workspace.dialogHasPopup) return;
    if (key == GLFW_KEY_ESCAPE) workspace.dialogKey = io.WantTextInput ? DialogKey::CancelTyped : DialogKey::Cancel;
    if (key == GLFW_KEY_ENTER || key == GLFW_KEY_KP_ENTER) {
        workspace.dialogKey = io.WantTextInput ? DialogKey::AcceptTyped
                              : io.NavVisible  ? DialogKey::None
                                               : DialogKey::Accept;
    }
}

}  // namespace

bool keysNavigate(const Workspace& workspace) {
    return workspace.keyboardMode || popupOpen();
}

void pressKey(Workspace& workspace, KeyPress press) {
    if (!workspace.dialogs.empty() || workspace.task) return pressInDialog(workspace, press.key);
    if (ImGui::GetIO().WantTextInput && !(press.control && press.key == 'S')) return;
    if (popupOpen() && !press.control) return;

    if (press.key == GLFW_KEY_ESCAPE) return pressEscape(workspace);
    if (press.key == GLFW_KEY_F6 || press.key == GLFW_KEY_TAB || press.key == GLFW_KEY_LEFT_ALT) {
        workspace.keyboardMode = press.key != GLFW_KEY_F6 || !workspace.keyboardMode;
        return;
    }
    const ivec2 direction = directionOf(press.key);
    if (workspace.keyboardMode && (direction != ivec2(0) || press.key == GLFW_KEY_SPACE)) return;
    if (direction != ivec2(0)) return pressArrow(workspace, press, direction);

    for (const Action& action : actions()) {
        if (std::ranges::count(action.shortcuts, press) > 0 && (!action.enabled || action.enabled(workspace))) {
            return action.run(workspace);
        }
    }
    const bool closer = press.key == GLFW_KEY_EQUAL || press.key == GLFW_KEY_KP_ADD;
    if (closer || press.key == GLFW_KEY_MINUS || press.key == GLFW_KEY_KP_SUBTRACT) {
        moveCamera(workspace, [&](Camera& camera) { zoom(camera, closer ? 0.9 : 1 / 0.9); });
    }
}

}  // namespace shadelab::ui
