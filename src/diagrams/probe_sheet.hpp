#pragma once

#include "draw/display_list.hpp"
#include "probe/probed_point.hpp"
#include "scene/layout.hpp"

namespace shadelab {

/// One row of the probe's numbers.
struct SheetRow {
    enum class Kind { Text, Heading, Drawing, Rule, Light, Vertex };

    Kind kind = Kind::Text;
    RichText text;     ///< For a drawing, the same in words.
    std::string help;  ///< Markup.

    DisplayList drawing;
    float height = 0;
    Term term = Term::None;

    int index = 0;  ///< Of the light or the vertex that pressing the row selects.
    bool selected = false;
};

/// Why the probed pixel has its colour, from the verdict down to the rasterizer's settings.
std::vector<SheetRow> probeSheet(const Style& style, float width, const Cell& cell, const ProbedPoint& probe);

}  // namespace shadelab
