#pragma once

#include "ui/workspace.hpp"

namespace shadelab::ui {

/// All that is drawn over the views: borders, labels, lights, the probe, the wipe's divider and the legend.
void drawAnnotations(const Workspace& workspace);

}  // namespace shadelab::ui
