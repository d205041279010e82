#pragma once

#include "ui/workspace.hpp"

namespace shadelab::ui {

/// The controls at the window's left.
void showPanel(Workspace& workspace);

void showMaterialSection(Workspace& workspace);
void showLightsSection(Workspace& workspace);
void showObjectsSection(Workspace& workspace);
void showViewsSection(Workspace& workspace);

std::vector<std::string> lightNames(const Scene& scene);

}  // namespace shadelab::ui
