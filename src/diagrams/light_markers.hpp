#pragma once

#include "diagrams/canvas.hpp"

/// Lights in the picture. One that is outside the view, or directional, gets a hollow marker on a dial around the
/// camera's target: its angle there is the light's bearing, and its distance how far the light is from the eye's side.
namespace shadelab {

struct LightMarker {
    dvec2 place;  ///< In the view.
    bool onDial;
};

LightMarker markerOf(const Light& light, const Cell& cell, const Style& style);
/// From the camera's target to a light whose marker is at that place of the dial.
dvec3 directionFromDial(dvec2 place, const Cell& cell, const Style& style);

enum class Markers { ShiningInView, All };

/// With their panels, cones and ranges.
void drawLights(DisplayList& list, const Style& style, const Cell& cell, Markers markers, std::optional<int> selected);

}  // namespace shadelab
