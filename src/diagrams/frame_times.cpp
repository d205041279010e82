#include "diagrams/frame_times.hpp"

#include "diagrams/chart.hpp"

#include <algorithm>

namespace shadelab {

void FrameTimes::add(double drawn, double withWait) {
    drawing.push_back(drawn);
    capped.push_back(withWait);
    if (drawing.size() <= kKept) return;
    drawing.pop_front();
    capped.pop_front();
}

void drawFrameTimePlot(Column& column, const FrameTimes& times, const Display& display, std::optional<float> height) {
    Chart chart{{"frames ago; none are drawn at rest", {-static_cast<double>(FrameTimes::kKept), 0}},
                {"frame time, in ms"}};
    const auto add = [&](const char* label, const std::deque<double>& list) {
        Series& series = chart.series.emplace_back(Series{label, column.style.colors().ofSeries(chart.series.size())});
        for (int i = 0; i < std::ssize(list); ++i) {
            series.points.emplace_back(i + 1 - std::ssize(list), list[i]);
            chart.y.range.high = std::max(chart.y.range.high, roundUp(std::min(list[i], 200.0)));
        }
    };
    add("drawing and swap", times.drawing);
    if (display.frameCap > 0) add("with the cap's wait", times.capped);
    drawChart(column, chart, height);
}

}  // namespace shadelab
