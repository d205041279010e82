#pragma once

#include "diagrams/canvas.hpp"
#include "probe/probed_point.hpp"

namespace shadelab {

enum class ProbePolygon { Hidden, Shown };

/// The probe on its surface. Its labels keep off those of `avoided`.
void drawProbe(DisplayList& list, const Style& style, const Cell& cell, const ProbedPoint& probe, ProbePolygon polygon,
               std::span<const Arrow> vectors, const DisplayList& avoided);

}  // namespace shadelab
