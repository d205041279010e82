#pragma once

#include "ui/picture/canvas.hpp"
#include "ui/workspace.hpp"

/// Lights in the picture. One that is outside the view, or directional, gets a hollow marker on a dial around the
/// camera's target: its angle there is the light's bearing, and its distance how far the light is from the eye's side.
namespace shadelab::ui {

struct LightGrip {
    int light = 0;
    bool onDial = false;
    vec2 offset{0};  ///< From the mouse to the marker.
};

void drawLights(const Workspace& workspace, const Cell& cell, bool withMarkers);

std::optional<LightGrip> lightUnderMouse(const Workspace& workspace, const Cell& cell);

/// A spot or an area light keeps pointing at the same place.
void dragLight(Workspace& workspace, const Cell& cell, const LightGrip& grip);

}  // namespace shadelab::ui
