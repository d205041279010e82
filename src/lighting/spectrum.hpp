#pragma once

#include "base/math.hpp"

#include <array>

/// Light by wavelength, for showing what three numbers leave out. Colours are linear sRGB, and a flat spectrum is
/// white.
namespace shadelab {

/// From 400 to 700 nm.
using Spectrum = std::array<double, 31>;

inline double nanometresOf(std::size_t band) {
    return 400 + 10 * static_cast<double>(band);
}

dvec3 rgbOf(const Spectrum& spectrum);
Spectrum product(const Spectrum& light, const Spectrum& reflectance);

/// Three smooth plateaus that look like the colour. The purest colours are met only nearly.
Spectrum broadSpectrum(const dvec3& color);
/// A blue line and one other that together look exactly like it.
Spectrum twoLineSpectrum(const dvec3& color);

}  // namespace shadelab
