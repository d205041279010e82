#pragma once

#include "diagrams/plots.hpp"

namespace shadelab {

enum class Lobes { InView, All };

/// The light sent towards a viewer at each angle, for a light that stands so many degrees to the left of N.
void drawLobePlot(Column& column, const PlottedViews& views, double lightDegrees, Lobes lobes);

/// Where the probe's own light stands.
std::optional<double> probedLightDegrees(const PlottedView& view);

}  // namespace shadelab
