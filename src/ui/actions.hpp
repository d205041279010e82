#pragma once

#include "ui/workspace.hpp"

namespace shadelab::ui {

/// `key` is a GLFW key code; a letter is the one printed on the key, whatever the layout. Cmd counts as Ctrl.
struct KeyPress {
    int key = 0;
    bool control = false;
    bool shift = false;

    bool operator==(const KeyPress&) const = default;
};

enum class Menu { File, Edit, Lessons, View, Help };

/// One command. The menus, the shortcuts and the sheet of shortcuts all come from the table of these.
struct Action {
    Menu menu = Menu::File;
    std::string label;  ///< Empty for a separator.
    std::string shortcutName;
    std::vector<KeyPress> shortcuts;
    std::function<void(Workspace&)> run;
    std::function<bool(const Workspace&)> enabled;  ///< Empty when it always is.
    std::function<bool(const Workspace&)> checked;
};

std::span<const Action> actions();

/// Also makes views to compare, if there are too few.
void chooseLayout(Scene& scene, Layout layout);
void togglePresenting(Workspace& workspace);
void toggleInspector(Workspace& workspace, InspectorTab tab);

}  // namespace shadelab::ui
