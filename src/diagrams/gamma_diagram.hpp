#pragma once

#include "diagrams/column.hpp"

namespace shadelab {

/// Stripes of single pixels between the greys 128 and 188, over sRGB's curve.
void drawGamma(Column& column);

}  // namespace shadelab
