#pragma once

#include "ui/widgets/widgets.hpp"

#include <functional>

namespace shadelab::ui {

struct Axis {
    std::string label;  ///< Markup.
    Range range;
    SliderScale scale = SliderScale::Linear;
};

struct Series {
    std::string label;  ///< Markup; a series with none stays out of the legend.
    ImU32 color = 0;
    std::vector<dvec2> points;
};

struct Chart {
    Axis x, y;
    std::vector<Series> series;
    std::vector<Series> marks;  ///< Drawn as dots, with a line down to the axis.
};

/// Fills the window's width.
void showChart(const Chart& chart, float height);
void showLegend(std::span<const Series> all);

std::vector<dvec2> sampleFunction(const Axis& axis, const std::function<double(double)>& function);

/// A round number that is not less than `value`.
double roundUp(double value);

ImU32 seriesColor(std::size_t index);

}  // namespace shadelab::ui
