#pragma once

#include "diagrams/side_view.hpp"

namespace shadelab {

/// The probed point's vectors, over its surface enlarged into facets, of which those that face H are lit. It needs a
/// light.
void drawMicrofacets(Column& column, const Probed& probed);

/// D, F and G, as a line of text.
RichText describeFacets(const Style& style, const Facets& facets, const Material& material);

}  // namespace shadelab
