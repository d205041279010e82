#pragma once

#include "diagrams/column.hpp"
#include "scene/scene.hpp"

#include <deque>

namespace shadelab {

/// In milliseconds, the newest last.
struct FrameTimes {
    static constexpr std::size_t kKept = 120;

    std::deque<double> drawing;
    std::deque<double> capped;  ///< The same frames, with the wait that a frame cap adds.

    void add(double drawn, double withWait);
    double last() const { return drawing.empty() ? 0 : drawing.back(); }
};

void drawFrameTimePlot(Column& column, const FrameTimes& times, const Display& display,
                       std::optional<float> height = {});

}  // namespace shadelab
