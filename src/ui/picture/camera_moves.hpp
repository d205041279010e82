#pragma once

#include "ui/workspace.hpp"

namespace shadelab::ui {

void frameAll(Workspace& workspace);

/// Applies a move to the camera that a view uses: the scene's, except for the keys that the view overrides.
void moveCamera(Workspace& workspace, const std::function<void(Camera&)>& move);

}  // namespace shadelab::ui
