#pragma once

#include "session/lab.hpp"

namespace shadelab {

void frameAll(Lab& lab);

/// Applies a move to the camera that the selected view uses: the scene's, except for the keys that the view overrides.
void moveCamera(Lab& lab, const std::function<void(Camera&)>& move);

}  // namespace shadelab
