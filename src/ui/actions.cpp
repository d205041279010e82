#include "ui/actions.hpp"

#include "scene/comparisons.hpp"
#include "ui/dialogs/dialogs.hpp"
#include "ui/file_actions.hpp"
#include "ui/picture/camera_moves.hpp"
#include "ui/picture/probing.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>

namespace shadelab::ui {
namespace {

using Actions = std::vector<Action>;

constexpr KeyPress control(int key) {
    return {key, true, false};
}

constexpr KeyPress controlShift(int key) {
    return {key, true, true};
}

bool inLesson(const Workspace& w) {
    return w.session.lesson().has_value();
}

void changeTextSize(Workspace& w, double change) {
    w.settings.textSize = std::clamp(std::round((w.settings.textSize + change) * 10) / 10, Settings::kSmallestText,
                                     Settings::kLargestText);
}

void probeCenter(Workspace& w) {
    if (w.renderer.cells().empty() || !probeAt(w, w.cell, w.renderer.cells()[w.cell].frame.size / 2)) {
        return w.notify(Severity::Warning, "There is no surface at the view's centre.");
    }
    if (!w.inspector) w.inspector = InspectorTab::Probe;
}

Action toggle(const char* label, const char* name, int key, bool& (*flag)(const Workspace&)) {
    return {Menu::View, label, name, {{key}}, [flag](Workspace& w) { flag(w) = !flag(w); }, {}, flag};
}

Action layoutAction(const char* label, const char* name, Layout layout) {
    return {Menu::View,
            label,
            name,
            {{name[0]}},
            [layout](Workspace& w) { chooseLayout(w.scene(), layout); },
            {},
            [layout](const Workspace& w) { return layoutInForce(w.scene()) == layout; }};
}

// clang-format off
Actions fileActions() {
    return {
        {Menu::File, "New scene", "Ctrl+N", {control('N')}, newScene},
        {Menu::File, "Open…", "Ctrl+O", {control('O')}, chooseAndOpen},
        {Menu::File},
        {Menu::File, "Save", "Ctrl+S", {control('S')}, [](Workspace& w) {
             (w.session.ownsLesson() ? saveLesson : saveScene)(w, Naming::KeepName, {});
         }},
        {Menu::File, "Save scene as…", "Ctrl+Shift+S", {controlShift('S')},
         [](Workspace& w) { saveScene(w, Naming::AskName); }},
        {Menu::File},
        {Menu::File, "Export picture…", "Ctrl+E", {control('E')},
         [](Workspace& w) { openExport(w, ExportKind::Picture); }},
        {Menu::File, "Export animation…", "", {}, [](Workspace& w) { openExport(w, ExportKind::Animation); }},
        {Menu::File, "Save a screenshot…", "F12", {{GLFW_KEY_F12}}, saveScreenshot},
        {Menu::File},
        {Menu::File, "Quit", "Ctrl+Q", {control('Q')}, quit},
        {Menu::Edit, "Undo", "Ctrl+Z", {control('Z')}, [](Workspace& w) { w.session.undo(); },
         [](const Workspace& w) { return w.session.canUndo(); }},
        {Menu::Edit, "Redo", "Ctrl+Shift+Z", {controlShift('Z'), control('Y')}, [](Workspace& w) { w.session.redo(); },
         [](const Workspace& w) { return w.session.canRedo(); }},
        {Menu::Help, "Keys and mouse", "F1", {{GLFW_KEY_F1}}, openShortcutSheet},
    };
}

Actions lessonActions() {
    return {
        {Menu::Lessons, "Lesson gallery…", "G", {{'G'}}, openGallery},
        {Menu::Lessons, "Next", "PageDown", {{GLFW_KEY_PAGE_DOWN}}, [](Workspace& w) { w.session.next(); }, inLesson},
        {Menu::Lessons, "Back", "PageUp", {{GLFW_KEY_PAGE_UP}}, [](Workspace& w) { w.session.back(); }, inLesson},
        {Menu::Lessons, "Reset this step", "R", {{'R'}},
         [](Workspace& w) { w.session.goToStep(w.session.stepIndex()); }, inLesson},
        {Menu::Lessons, "Close the lesson", "", {}, closeLesson, inLesson},
        {Menu::Lessons},
        {Menu::Lessons, "Add this state as a step", "", {}, [](Workspace& w) { openStepEditor(w, StepEdit::Add); }},
        {Menu::Lessons, "Update this step", "", {}, [](Workspace& w) { openStepEditor(w, StepEdit::Replace); },
         inLesson},
        {Menu::Lessons, "Remove this step…", "", {}, [](Workspace& w) {
             ask(w, "Remove this step?", "This cannot be undone.",
                 {{"Remove", [&w] { w.session.removeStep(); }}, {"Cancel", {}}});
         }, [](const Workspace& w) { return inLesson(w) && w.session.lesson()->steps.size() > 1; }},
        {Menu::Lessons, "Save lesson as…", "", {}, [](Workspace& w) { saveLesson(w, Naming::AskName); }, inLesson},
        {Menu::Lessons, "Export handout…", "", {}, exportHandout, inLesson},
    };
}

Actions viewActions() {
    return {
        layoutAction("Single", "1", Layout::Single),
        layoutAction("Compare", "2", Layout::Grid),
        layoutAction("Wipe", "3", Layout::Wipe),
        layoutAction("Difference", "4", Layout::Difference),
        {Menu::View},
        {Menu::View, "Frame all", "F", {{'F'}}, frameAll},
        {Menu::View, "Probe the centre", "P", {{'P'}}, probeCenter},
        toggle("Wireframe", "W", 'W', [](const Workspace& w) -> bool& { return w.scene().overlays.wireframe; }),
        toggle("Turntable", "T", 'T', [](const Workspace& w) -> bool& { return w.session.motion.turntable; }),
        toggle("Orbit the light", "L", 'L', [](const Workspace& w) -> bool& { return w.session.motion.orbitingLight; }),
        toggle("Pause", "Space", GLFW_KEY_SPACE, [](const Workspace& w) -> bool& { return w.session.paused; }),
        {Menu::View},
        {Menu::View, "Controls", "C", {{'C'}}, [](Workspace& w) { w.panelOpen = !w.panelOpen; }, {},
         [](const Workspace& w) { return w.panelOpen; }},
        {Menu::View, "Inspector", "I", {{'I'}},
         [](Workspace& w) { toggleInspector(w, w.inspector.value_or(InspectorTab::Probe)); }, {},
         [](const Workspace& w) { return w.inspector.has_value(); }},
        {Menu::View, "Magnifier", "M", {{'M'}}, [](Workspace& w) { toggleInspector(w, InspectorTab::Pixels); }, {},
         [](const Workspace& w) { return w.inspector == InspectorTab::Pixels; }},
        {Menu::View, "Present", "F5", {{GLFW_KEY_F5}, {GLFW_KEY_F11}}, togglePresenting},
        {Menu::View},
        {Menu::View, "Larger text", "Ctrl++",
         {control(GLFW_KEY_EQUAL), controlShift(GLFW_KEY_EQUAL), control(GLFW_KEY_KP_ADD)},
         [](Workspace& w) { changeTextSize(w, 0.1); }},
        {Menu::View, "Smaller text", "Ctrl+−", {control(GLFW_KEY_MINUS), control(GLFW_KEY_KP_SUBTRACT)},
         [](Workspace& w) { changeTextSize(w, -0.1); }},
        {Menu::View, "Light theme", "Ctrl+T", {control('T')},
         [](Workspace& w) {
             w.settings.theme = w.settings.theme == ThemeName::Dark ? ThemeName::Light : ThemeName::Dark;
         }, {}, [](const Workspace& w) { return w.settings.theme == ThemeName::Light; }},
    };
}
// clang-format on

}  // namespace

std::span<const Action> actions() {
    static const Actions table = [] {
        Actions all;
        for (const Actions& group : {fileActions(), lessonActions(), viewActions()}) {
            all.insert(all.end(), group.begin(), group.end());
        }
        return all;
    }();
    return table;
}

void chooseLayout(Scene& scene, Layout layout) {
    if (layout != Layout::Single && scene.views.size() < 2) showShadingModels(scene);
    scene.layout = layout;
}

void togglePresenting(Workspace& workspace) {
    workspace.presenting = !workspace.presenting;
    workspace.panelOpen = !workspace.session.lesson();
    workspace.host.setFullscreen(workspace.presenting);
}

void toggleInspector(Workspace& workspace, InspectorTab tab) {
    workspace.inspector = workspace.inspector == tab ? std::nullopt : std::optional(tab);
    if (!workspace.inspector) workspace.anchor.reset();
}

}  // namespace shadelab::ui
