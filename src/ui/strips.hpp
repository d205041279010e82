#pragma once

#include "ui/workspace.hpp"

/// The bars above and below the picture.
namespace shadelab::ui {

/// The frame padding that gives the menu bar its height. It must be in force when its window begins.
ImVec2 menuBarPadding();
void showMenuBar(Workspace& workspace);

/// The equation in force in the selected view, its terms coloured like their sliders.
float equationStripHeight(const Workspace& workspace, float width);
void showEquationStrip(const Workspace& workspace);

/// The open lesson's step: its text, its controls, and the way to the next.
float lessonStripHeight(const Workspace& workspace, float width);
void showLessonStrip(Workspace& workspace);

}  // namespace shadelab::ui
