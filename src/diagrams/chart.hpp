#pragma once

#include "diagrams/column.hpp"
#include "scene/parameter.hpp"

#include <functional>

namespace shadelab {

struct Axis {
    std::string label;  ///< Markup.
    Range range;
    SliderScale scale = SliderScale::Linear;
};

struct Series {
    std::string label;  ///< Markup; a series with none stays out of the legend.
    Color color;
    std::vector<dvec2> points;
};

struct Chart {
    Axis x, y;
    std::vector<Series> series;
    std::vector<Series> marks;  ///< Drawn as dots, with a line down to the axis.
    std::string note;
};

/// Between its title and its legend the chart has that height. With none given, it takes what suits the room left.
void drawChart(Column& column, const Chart& chart, std::optional<float> height = {});
RichText legendOf(const Style& style, std::span<const Series> all);

std::vector<dvec2> sampleFunction(const Axis& axis, const std::function<double(double)>& function, int steps = 360);
/// A round number that is not less than `value`.
double roundUp(double value);

}  // namespace shadelab
