#pragma once

#include "diagrams/side_view.hpp"

/// Vectors built from others, up to a stage that counts from 0. The first two need a light that shines on the point.
namespace shadelab {

void drawMirrorConstruction(Column& column, const Probed& probed, int stage);
void drawHalfwayConstruction(Column& column, const Probed& probed, int stage);
/// At the corner that is nearest to the probe.
void drawVertexNormalConstruction(Column& column, const Probed& probed, int stage);

}  // namespace shadelab
