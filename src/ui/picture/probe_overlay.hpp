#pragma once

#include "ui/workspace.hpp"

namespace shadelab::ui {

/// The probe in one view: its polygon, its vectors with their angles, and the specular lobe.
void drawProbe(const Workspace& workspace, const Cell& cell, const ProbedView& probe);

}  // namespace shadelab::ui
