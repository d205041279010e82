#pragma once

#include "ui/actions.hpp"

namespace shadelab::ui {

/// Acts on a key before the frame in which ImGui sees it.
void pressKey(Workspace& workspace, KeyPress press);

/// Whether the arrow keys, Space and Enter belong to ImGui's navigation now.
bool keysNavigate(const Workspace& workspace);

}  // namespace shadelab::ui
