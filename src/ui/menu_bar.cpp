#include "ui/actions.hpp"
#include "ui/dialogs/dialogs.hpp"
#include "ui/file_actions.hpp"
#include "ui/strips.hpp"
#include "ui/widgets/widgets.hpp"

#include <algorithm>

namespace shadelab::ui {
namespace {

void showRecentFiles(Workspace& workspace) {
    if (!ImGui::BeginMenu("Open recent", !workspace.settings.recentFiles.empty())) return;
    const std::vector<Path> files = workspace.settings.recentFiles;
    for (int i = 0; i < std::ssize(files); ++i) {
        const ScopedId id(i);
        if (listRow(RichText().plain(toUtf8(files[i].filename())))) openPath(workspace, files[i], workspace.object);
        tooltip(escapeMarkup(toUtf8(files[i])));
    }
    ImGui::EndMenu();
}

void showMenu(Workspace& workspace, Menu menu, const char* title) {
    const bool open = ImGui::BeginMenu(title);
    if (!open) return workspace.mark(fmt::format("menu {}", title));
    for (const Action& action : actions()) {
        if (action.menu != menu) continue;
        if (action.label.empty()) {
            ImGui::Separator();
            continue;
        }
        const bool checked = action.checked && action.checked(workspace);
        if (ImGui::MenuItem(action.label.c_str(), action.shortcutName.c_str(), checked,
                            !action.enabled || action.enabled(workspace))) {
            action.run(workspace);
        }
        workspace.mark(action.label);
        if (action.label == "Open…") showRecentFiles(workspace);
    }
    ImGui::EndMenu();
}

void showLayouts(Workspace& workspace, float left, float right, float top) {
    constexpr std::array kLayouts{Layout::Single, Layout::Grid, Layout::Wipe, Layout::Difference};
    const std::vector<std::string> labels{"Single", "Compare", "Wipe", "Difference"};
    const float width = std::min(segmentedWidth(labels) + px(64), right - left);
    if (width < segmentedWidth(labels)) return;
    const float middle = ImGui::GetWindowWidth() / 2;
    ImGui::SetCursorScreenPos({std::round(std::clamp(middle - width / 2, left, right - width)), top});
    const auto chosen = std::ranges::find(kLayouts, layoutInForce(workspace.scene())) - kLayouts.begin();
    if (const auto pressed = segmented("layout", labels, static_cast<int>(chosen), width)) {
        chooseLayout(workspace.scene(), kLayouts[*pressed]);
    }
    workspace.mark("layouts");
}

}  // namespace

ImVec2 menuBarPadding() {
    return {0, px(10)};
}

void showMenuBar(Workspace& workspace) {
    const float height = ImGui::GetCursorScreenPos().y;
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, menuBarPadding());
    const bool visible = ImGui::BeginMenuBar();
    ImGui::PopStyleVar();
    if (!visible) return;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(px(9), px(6)));
    ImGui::SetCursorPosX(px(8));
    constexpr std::array kTitles{"File", "Edit", "Lessons", "View", "Help"};
    for (std::size_t i = 0; i < kTitles.size(); ++i) showMenu(workspace, static_cast<Menu>(i), kTitles[i]);
    ImGui::PopStyleVar();

    const float left = cursor().x + px(8);
    const float top = std::round((height - ImGui::GetFrameHeight()) / 2);
    const bool roomy = ImGui::GetWindowWidth() > px(1000);
    const char* gallery = roomy ? "Lesson gallery" : "Gallery";
    float x =
        ImGui::GetWindowWidth() - px(22) - buttonWidth(gallery) - buttonWidth("Inspector") - buttonWidth("Present");
    showLayouts(workspace, left, x - px(10), top);
    const auto barButton = [&](const char* label, Emphasis emphasis, std::string_view help) {
        ImGui::SetCursorScreenPos({x, top});
        x += buttonWidth(label) + px(6);
        const bool pressed = button(label, label, emphasis);
        workspace.mark(fmt::format("{} button", label));
        tooltip(help);
        return pressed;
    };
    if (barButton(gallery, workspace.settings.gallerySeen ? Emphasis::Normal : Emphasis::Accent,
                  "A whole lighting lecture, step by step (G)")) {
        openGallery(workspace);
    }
    if (barButton("Inspector", Emphasis::Normal, "The probe, plots, a magnifier and the GLSL (I)")) {
        toggleInspector(workspace, workspace.inspector.value_or(InspectorTab::Probe));
    }
    if (barButton("Present", Emphasis::Normal, "Full screen, with large text (F5)")) togglePresenting(workspace);
    ImGui::EndMenuBar();
}

}  // namespace shadelab::ui
