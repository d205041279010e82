#pragma once

#include "diagrams/plots.hpp"
#include "figures/detail_study.hpp"
#include "session/lab.hpp"

namespace shadelab {

/// Gathers the numbers for a lab's plot or magnifier, from the picture that a renderer holds, and has it drawn.
class Plotter {
public:
    explicit Plotter(Lab& lab) : lab_(lab) {}

    void drawPlot(Column& column, const Renderer& renderer, const FrameTimes& times);
    void drawMagnifier(Column& column, const Renderer& renderer) const;

    /// Measures one more level of detail, if that plot is on show and lacks one. Says whether it did.
    bool studyDetail(FigureRenderer& figures);

    /// The lobe's light follows the probe until it is moved.
    double lobeDegrees() const { return lobeDegrees_; }
    void setLobeDegrees(double degrees) { lobeDegrees_ = std::clamp(degrees, -kWidestLobe, kWidestLobe); }
    /// To a place in the plot as it was last drawn.
    void aimLobe(vec2 place);

    static constexpr double kWidestLobe = 89;

private:
    PlottedViews plottedViews() const;
    std::vector<Image> plottedRows(const Renderer& renderer) const;
    /// Of the first view, if it has a detail to vary.
    std::optional<int> studiedObject() const;

    Lab& lab_;
    double lobeDegrees_ = 40;
    std::optional<double> probedDegrees_;
    vec2 lobeCenter_{0};
    std::pair<Scene, int> studied_;
    std::vector<DetailSample> study_;
};

}  // namespace shadelab
