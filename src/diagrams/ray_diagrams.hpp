#pragma once

#include "diagrams/equation.hpp"
#include "diagrams/plots.hpp"
#include "diagrams/side_view.hpp"

/// Light as rays that can be counted. Those of a probed point need a light that shines on it.
namespace shadelab {

/// Lambert's law: a beam of parallel rays, and a patch that tilts in it.
void drawBeam(Column& column, const Probed& probed);
/// Rays that spread from the lamp, and a card at the probe's distance.
void drawInverseSquare(Column& column, const Probed& probed, Spoilers spoilers);
/// Where the rays of a beam go from each view's material, for a light so many degrees to the left of N.
void drawScattering(Column& column, const PlottedViews& views, double lightDegrees);
/// L all along a line through the camera's target.
void drawLightField(Column& column, const PlottedViews& views);

/// The directions in the plane of incidence, in radians from N, that share the reflected light equally.
std::vector<double> scatteredDirections(const Scene& scene, const Material& material, double lightRadians, int count);

}  // namespace shadelab
