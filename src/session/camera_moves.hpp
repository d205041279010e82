#pragma once

#include "session/lab.hpp"

namespace shadelab {

void frameAll(Lab& lab);

/// Applies a move to the camera that the selected view uses: the scene's, except for the keys that the view overrides.
void moveCamera(Lab& lab, const std::function<void(Camera&)>& move);

/// Likewise for a light. A spot or an area light keeps pointing at the same place, and a directional one comes from
/// `towards`.
void placeLight(Lab& lab, int index, const dvec3& position, const dvec3& towards);

}  // namespace shadelab
