#pragma once

#include "diagrams/side_view.hpp"

/// Where the probed pixel looks into an image, and what it makes of what it finds.
namespace shadelab {

/// The normal map's texel, and the frame that turns it into a normal.
void drawTangentFrame(Column& column, const Probed& probed);
/// The sky unrolled, with the directions that are looked up in it.
void drawEnvironmentMap(Column& column, const Probed& probed);
/// The pixel's outline on its texture, and the filter's lookups.
void drawFootprint(Column& column, const Probed& probed);

/// Those of a normal map's red, green and blue.
inline constexpr std::array kFrameColors{rgb(0xED544D), rgb(0x4DBF66), rgb(0x548CFA)};

}  // namespace shadelab
