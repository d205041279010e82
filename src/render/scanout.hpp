#pragma once

#include "scene/scene.hpp"

/// The slow-motion simulation of a display. A beam sweeps down once per refresh, and each row keeps what the front
/// buffer held when the beam last passed it.
namespace shadelab {

/// Rows that show the same state of the same frame.
struct Band {
    Rect rows;
    double pan = 0;    ///< Where the camera stood for that frame, from -1 to 1.
    double drawn = 1;  ///< The share of the frame's triangles that had been drawn.
};

/// One band with a still camera and a finished frame, unless the display is in slow motion.
std::vector<Band> bandsOf(const Display& display, ivec2 size);

/// The rows that the beam is on.
Rect beamOf(const Display& display, ivec2 size);

}  // namespace shadelab
