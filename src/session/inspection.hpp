#pragma once

#include "lessons/lesson.hpp"
#include "probe/pick.hpp"

#include <algorithm>

namespace shadelab {

enum class InspectorTab { Probe, Plots, Pixels, Shader };

struct Magnifier {
    static constexpr std::array kZooms{5, 9, 15, 31};

    std::optional<dvec3> point;  ///< Set by a lesson's step.
    dvec2 place{0.5};            ///< Otherwise, from 0 to 1 in the view.
    bool held = false;           ///< It follows the mouse until a click holds it.
    int across = 9;

    static std::vector<std::string> zoomLabels() {
        std::vector<std::string> labels;
        labels.reserve(kZooms.size());
        for (const int side : kZooms) labels.push_back(fmt::format("{0}×{0}", side));
        return labels;
    }
    int zoomIndex() const { return static_cast<int>(std::ranges::find(kZooms, across) - kZooms.begin()); }

    ivec2 pixelIn(const Viewpoint& viewpoint) const {
        return viewpoint.nearestPixel(point && viewpoint.depthOf(*point) > 0 ? viewpoint.pixelOf(*point)
                                                                             : place * viewpoint.size);
    }
    void moveTo(ivec2 pixel, const Viewpoint& viewpoint) {
        point.reset();
        place = (dvec2(pixel) + 0.5) / viewpoint.size;
    }
};

/// What is being looked into, and where.
struct Inspection {
    std::optional<InspectorTab> tab;
    Plot plot = Plot::Row;
    std::optional<Anchor> anchor;  ///< Where the probe sticks.
    double row = 0.5;              ///< Of the row plot, from the top, when there is no probe.
    Magnifier magnifier;

    /// By InspectorTab.
    static std::vector<std::string> tabLabels() { return {"Probe", "Plots", "Pixels", "Shader"}; }

    /// Most plots have a curve for every view.
    bool describesOneView() const { return tab != InspectorTab::Plots || plot == Plot::Lobe; }
    bool shows(Plot which) const { return tab == InspectorTab::Plots && plot == which; }
    void open(InspectorTab which) {
        tab = which;
        magnifier.held = false;
        magnifier.point.reset();
    }
    /// Also takes the probe away.
    void close() {
        tab.reset();
        anchor.reset();
    }
    void toggle(InspectorTab which) { tab == which ? close() : open(which); }
};

}  // namespace shadelab
