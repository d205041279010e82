#pragma once

#include "diagrams/canvas.hpp"
#include "probe/probed_point.hpp"

namespace shadelab {

enum class ProbeDetail {
    Ring,
    Polygon,  ///< And the vectors too, if the view is large.
    Vectors,  ///< With their angles, and the specular lobe.
};

void drawProbe(DisplayList& list, const Style& style, const Cell& cell, const ProbedPoint& probe, ProbeDetail detail);

}  // namespace shadelab
