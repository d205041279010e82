#pragma once

#include "ui/workspace.hpp"

namespace shadelab::ui {

/// Puts the probe on what a pixel of a view shows. Says whether there is a surface there.
bool probeAt(Workspace& workspace, int cell, ivec2 pixel);

/// Finds the probe in every view, and explains it against the picture as it is now.
void updateProbes(Workspace& workspace, bool pictureIsDraft);

/// Sets up the probe, the magnifier and the plot that the lesson's step asks for.
void setUpStep(Workspace& workspace);

/// In the selected view.
ivec2 magnifiedPixel(const Workspace& workspace);
int plottedRow(const Workspace& workspace);

}  // namespace shadelab::ui
