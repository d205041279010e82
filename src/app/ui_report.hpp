#pragma once

#include "ui/workspace.hpp"

namespace shadelab {

/// Writes where the controls are and what the window shows, so that tests and benchmarks can drive it like a user.
void writeUiReport(const ui::Workspace& workspace, int frame, const Path& file);

}  // namespace shadelab
