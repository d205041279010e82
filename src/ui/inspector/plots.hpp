#pragma once

#include "figures/detail_study.hpp"
#include "ui/workspace.hpp"

namespace shadelab::ui {

/// The inspector's Plots tab.
class Plots {
public:
    void show(Workspace& workspace);
    static bool describesOneView(Plot plot);

private:
    void showLobe(Workspace& workspace);
    void showDetail(Workspace& workspace);

    // The lobe's light follows the probe until it is dragged.
    double lightAngle_ = 40;
    std::optional<double> probedAngle_;

    Scene studied_;
    int studiedObject_ = 0;
    std::vector<DetailSample> study_;
};

void showFrameTimePlot(const Workspace& workspace, float height);

/// Of the probed point, or else of the selected object.
Material plottedMaterial(const Workspace& workspace);

/// What is left of the tab, less `reserved`, but no more than suits a chart.
float chartHeight(float reserved);

}  // namespace shadelab::ui
