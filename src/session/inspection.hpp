#pragma once

#include "lessons/lesson.hpp"
#include "probe/pick.hpp"

#include <algorithm>

namespace shadelab {

enum class InspectorTab { Probe, Plots, Pixels, Shader };

struct Magnifier {
    static constexpr std::array kZooms{5, 9, 15, 31};

    bool atProbe = false;
    std::optional<dvec3> point;  ///< Or where a lesson's step has put it.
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
        atProbe = false;
        point.reset();
        place = (dvec2(pixel) + 0.5) / viewpoint.size;
    }
};

/// What would take the place of typed code, once the user has agreed.
struct CodeOffer {
    std::string label;
    std::string shader;
    std::string code;
};

enum class PairPage { Vertex, Fragment, Inputs, Values };

/// What is being looked into, and where.
struct Inspection {
    std::optional<InspectorTab> tab;
    Plot plot = Plot::Row;
    std::optional<Anchor> anchor;  ///< Where the probe sticks.
    double row = 0.5;              ///< Of the row plot, from the top, when there is no probe.
    Magnifier magnifier;
    Focus focus;
    std::optional<int> stage;  ///< Of a construction that is still being built up.
    double lobeDegrees = 40;   ///< Where a lobe's light stands. It follows the probe until it is moved.
    bool lobeAimed = false;
    std::optional<dvec3> right;  ///< Which way a diagram faces, once it has been dragged in.
    PairPage pairPage = PairPage::Fragment;
    std::optional<CodeOffer> offer;
    std::optional<std::string> mending;  ///< The key of the mistake that was handed over as code.
    std::optional<Scene> beforeWorstCase;
    std::optional<InspectorTab> foldedTab;  ///< Closed only to make room for the panel.

    static constexpr double kWidestLobe = 89;

    /// Most plots have a curve for every view.
    bool describesOneView() const {
        if (tab == InspectorTab::Shader) return false;
        constexpr std::array kOfAllViews{Plot::Pipeline, Plot::Scattering, Plot::LightField, Plot::Gamma,
                                         Plot::DoubleSlit};
        return tab != InspectorTab::Plots || plot == Plot::Lobe ||
               (isDiagram(plot) && std::ranges::count(kOfAllViews, plot) == 0);
    }
    /// It is then the subject, and gets more of the window.
    bool large() const {
        return tab == InspectorTab::Plots ? isDiagram(plot) : tab == InspectorTab::Probe && !focus.rows.empty();
    }
    /// Whether the next step forward adds to a construction.
    bool building() const { return tab == InspectorTab::Plots && stage && *stage < lastStageOf(plot); }
    void choosePlot(Plot which) {
        plot = which;
        stage.reset();
    }
    void aimLobe(double degrees) {
        lobeDegrees = std::clamp(degrees, -kWidestLobe, kWidestLobe);
        lobeAimed = true;
    }
    bool showsVector(Arrow arrow) const { return std::ranges::count(focus.vectors, arrow) > 0; }
    void toggleVector(Arrow arrow) {
        if (std::erase(focus.vectors, arrow) == 0) focus.vectors.push_back(arrow);
        std::ranges::sort(focus.vectors);
    }
    bool shows(Plot which) const { return tab == InspectorTab::Plots && plot == which; }
    void open(InspectorTab which) {
        tab = which;
        magnifier.held = magnifier.atProbe = anchor.has_value();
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
