#pragma once

#include "diagrams/plots.hpp"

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

/// Why the probed pixel has its colour, from the verdict down to the rasterizer's settings: those parts, or with
/// none named all of them.
std::vector<SheetRow> probeSheet(const Style& style, float width, const Cell& cell, const ProbedPoint& probe,
                                 std::span<const SheetPart> parts = {});

/// The same as a drawing, in which nothing can be pressed.
void drawSheet(Column& column, std::span<const SheetRow> rows);

/// The probed point's colour in each view.
void drawColorsByView(Column& column, const PlottedViews& views);

}  // namespace shadelab
