#pragma once

#include "diagrams/plots.hpp"

namespace shadelab {

/// The light's colour times the surface's: as three numbers, and wavelength by wavelength for two lamps that look
/// alike.
void drawSpectra(Column& column, const PlottedView& view);

}  // namespace shadelab
