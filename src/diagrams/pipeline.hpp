#pragma once

#include "diagrams/plots.hpp"

namespace shadelab {

/// How often the equation runs in a view that has surfaces in so many pixels.
std::size_t evaluationsIn(const World& world, ShadingModel model, std::size_t coveredPixels);

/// The stages from vertices to the frame buffer, and where each view is lit. `coveredPixels` is by view.
void drawPipeline(Column& column, const PlottedViews& views, std::span<const std::size_t> coveredPixels);

}  // namespace shadelab
