#pragma once

#include "diagrams/chart.hpp"
#include "lessons/lesson.hpp"
#include "probe/probed_point.hpp"
#include "world/loaded_scene.hpp"

namespace shadelab {

/// What a curve is drawn for: one view, and the probe in it.
struct PlottedView {
    const LoadedView* view = nullptr;
    std::optional<ProbedPoint> probe;
    const Light* light = nullptr;  ///< The one whose share the probe shows, or else the selected one.
    Material material;             ///< Of the probed point, or else of the selected object.

    const LightShare* share() const { return probe ? probe->share() : nullptr; }
};

struct PlottedViews {
    std::vector<PlottedView> all;
    int selectedIndex = 0;

    const PlottedView& selected() const { return all[selectedIndex]; }
};

/// `rows` has one row of pixels for each view.
void drawRowPlot(Column& column, const PlottedViews& views, std::span<const Image> rows);
void drawCosinePowerPlot(Column& column, const PlottedViews& views);
void drawAttenuationPlot(Column& column, const PlottedViews& views);
void drawSpotPlot(Column& column, const PlottedViews& views);
void drawFogPlot(Column& column, const PlottedViews& views);
void drawDepthResolutionPlot(Column& column, const PlottedViews& views);
void drawEnergyPlot(Column& column, const PlottedViews& views, double lightDegrees);
void drawToneCurvePlot(Column& column, const PlottedViews& views);

}  // namespace shadelab
