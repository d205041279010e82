#include "ui/inspector/plots.hpp"

#include "lighting/equations.hpp"
#include "ui/inspector/inspector.hpp"
#include "ui/picture/probing.hpp"
#include "ui/widgets/chart.hpp"

#include <algorithm>

namespace shadelab::ui {
namespace {

/// What a curve is drawn for: one view, and the probe in it.
struct Subject {
    const Scene& scene;
    const Light* light = nullptr;
    const Explanation* surface = nullptr;
    const LightShare* share = nullptr;
    Material material;
};

struct Curve {
    std::function<double(double)> function;
    std::optional<double> probedAt;
};

Subject subjectOf(const Workspace& workspace, int index) {
    const Scene& scene = workspace.renderer.cells()[index].scene;
    Subject subject{scene};
    if (workspace.light < std::ssize(scene.lights)) subject.light = &scene.lights[workspace.light];
    for (const Instance& instance : workspace.renderer.world(index).instances) {
        if (instance.object == workspace.object && instance.part == workspace.part.value_or(0)) {
            subject.material = instance.material;
        }
    }
    if (const auto& probe = workspace.probes[index]) {
        subject.surface = &*probe->report.surface;
        subject.material = subject.surface->material;
        subject.share = workspace.selectedShare(*subject.surface);
        if (subject.share != nullptr) subject.light = &scene.lights[subject.share->light];
    }
    return subject;
}

/// A curve for every view that has one. Views whose curves are the same share a line.
bool addCurves(Chart& chart, const Workspace& workspace,
               const std::function<std::optional<Curve>(const Subject&)>& curveOf) {
    for (int i = 0; i < std::ssize(workspace.renderer.cells()); ++i) {
        const auto curve = curveOf(subjectOf(workspace, i));
        if (!curve) continue;
        Series series{nameOfCell(workspace.renderer.cells()[i]), seriesColor(chart.series.size()),
                      sampleFunction(chart.x, curve->function)};
        const auto same = std::ranges::find(chart.series, series.points, &Series::points);
        const bool isNew = same == chart.series.end();
        if (curve->probedAt && (isNew || i == workspace.cell)) {
            const dvec2 point{*curve->probedAt, curve->function(*curve->probedAt)};
            const ImU32 color = isNew ? series.color : same->color;
            std::erase_if(chart.marks, [&](const Series& mark) { return mark.color == color; });
            chart.marks.push_back({"", color, {point}});
        }
        if (isNew) chart.series.push_back(std::move(series));
    }
    if (chart.series.size() == 1) chart.series.front().label.clear();
    return !chart.series.empty();
}

double degreesOf(double cosine) {
    return glm::degrees(std::acos(std::clamp(cosine, -1.0, 1.0)));
}

double farthestCorner(const Workspace& workspace, const dvec3& from) {
    double farthest = 0;
    for (const Instance& instance : workspace.renderer.world(workspace.cell).instances) {
        for (const dvec3& corner : instance.corners()) farthest = std::max(farthest, glm::distance(corner, from));
    }
    return farthest;
}

void showRow(const Workspace& workspace) {
    const std::vector<Cell>& cells = workspace.renderer.cells();
    Chart chart{{"pixel in the row", {0, static_cast<double>(cells.front().frame.size.x)}},
                {"intensity, of 255", {0, 255}}};
    for (int i = 0; i < std::ssize(cells); ++i) {
        const ivec2 size = cells[i].frame.size;
        if (cells[i].frame.empty()) continue;
        const Image row = workspace.renderer.read(i, {{0, std::min(plottedRow(workspace), size.y - 1)}, {size.x, 1}});
        Series series{cells.size() > 1 ? nameOfCell(cells[i]) : "", seriesColor(i)};
        for (int x = 0; x < size.x; ++x) {
            series.points.emplace_back(x + 0.5, glm::dot(dvec3(row.pixels[x]), {0.2126, 0.7152, 0.0722}));
        }
        if (const auto& probe = workspace.probes[i]; probe && probe->visible) {
            chart.marks.push_back({"", series.color, {series.points[probe->pixel.x]}});
        }
        chart.series.push_back(std::move(series));
    }
    // Plain background at both ends would only squeeze what there is to see.
    Range used{chart.x.range.high, 0};
    for (const Series& series : chart.series) {
        for (std::size_t x = 1; x < series.points.size(); ++x) {
            if (series.points[x].y != series.points[x - 1].y) {
                used = {std::min(used.low, series.points[x].x), std::max(used.high, series.points[x].x)};
            }
        }
    }
    if (used.high - used.low > 20) {
        chart.x.range = {std::max(used.low - 8, 0.0), std::min(used.high + 8, chart.x.range.high)};
    }
    showChart(chart, chartHeight(px(66)));
    note("Click in the picture to choose the row.");
}

void showCosinePower(const Workspace& workspace) {
    Chart chart{{"angle α or β, in degrees", {0, 90}}, {"$cos^n$ of the angle", {0, 1}}};
    addCurves(chart, workspace, [](const Subject& subject) {
        const double n = exponentInForce(subject.scene.shading, subject.material);
        return Curve{
            [n](double degrees) { return cosinePower(std::cos(glm::radians(degrees)), n); },
            subject.share != nullptr ? std::optional(degreesOf(subject.share->highlightCosine)) : std::nullopt};
    });
    if (chart.series.size() == 1) {
        chart.series[0].label =
            "n = " + shortNumber(exponentInForce(workspace.shownScene().shading, plottedMaterial(workspace)));
    }
    chart.series.push_back({"n = 1, as in Lambert's law", colors().dim,
                            sampleFunction(chart.x, [](double degrees) { return std::cos(glm::radians(degrees)); })});
    if (const LightShare* share = subjectOf(workspace, workspace.cell).share; share != nullptr && share->NdotL > 0) {
        chart.marks.push_back({"", colors().dim, {{degreesOf(share->NdotL), share->NdotL}}});
    }
    showChart(chart, chartHeight(px(50)));
}

void showAttenuation(const Workspace& workspace) {
    const Light* light = subjectOf(workspace, workspace.cell).light;
    if (light == nullptr) return note("The scene has no lights.");
    Chart chart{{"distance d from the light", {0, roundUp(farthestCorner(workspace, light->position))}},
                {"$f_{att} · f_{range}$", {0, 1.5}}};
    const bool any = addCurves(chart, workspace, [](const Subject& subject) -> std::optional<Curve> {
        if (subject.light == nullptr || subject.light->type == LightType::Directional) return std::nullopt;
        return Curve{
            [source = *subject.light](double d) { return attenuationFactor(source, d) * rangeFactor(source, d); },
            subject.share != nullptr ? std::optional(subject.share->distance) : std::nullopt};
    });
    any ? showChart(chart, chartHeight(px(50)))
        : note("The selected light is directional, so it does not fade with distance.");
}

void showSpot(const Workspace& workspace) {
    Chart chart{{"angle from the spot's axis, in degrees", {0, 90}}, {"$f_{spot}$", {0, 1}}};
    const bool any = addCurves(chart, workspace, [&](const Subject& subject) -> std::optional<Curve> {
        if (subject.light == nullptr || subject.light->type != LightType::Spot) return std::nullopt;
        Curve curve{
            [source = *subject.light](double degrees) { return spotFactor(source, std::cos(glm::radians(degrees))); }};
        if (subject.share == nullptr) return curve;
        const dvec3 fromLight = unit(workspace.spelledOut(*subject.surface).point.position - subject.light->position);
        curve.probedAt = degreesOf(glm::dot(unit(subject.light->direction), fromLight));
        return curve;
    });
    any ? showChart(chart, chartHeight(px(50))) : note("Select a spot light to see its profile.");
}

void showFog(const Workspace& workspace) {
    Chart chart{
        {"distance d from the camera", {0, roundUp(farthestCorner(workspace, workspace.shownScene().camera.position))}},
        {"the fog's share f", {0, 1}}};
    const bool any = addCurves(chart, workspace, [](const Subject& subject) -> std::optional<Curve> {
        if (subject.scene.fog.mode == FogMode::None) return std::nullopt;
        return Curve{[fog = subject.scene.fog](double d) { return fogFactor(fog, d); },
                     subject.surface != nullptr ? std::optional(subject.surface->fogDistance) : std::nullopt};
    });
    any ? showChart(chart, chartHeight(px(50))) : note("Choose a fog mode to see how it grows with distance.");
}

void showDepthResolution(const Workspace& workspace) {
    Chart chart{{"distance from the camera", {kInfinity, 0}, SliderScale::Logarithmic},
                {"smallest gap that the depth buffer resolves", {kInfinity, 0}, SliderScale::Logarithmic}};
    for (const Cell& cell : workspace.renderer.cells()) {
        const Viewpoint viewpoint(cell.scene.camera, {1, 1});
        const int bits = bitCount(cell.scene.output.depthBits);
        chart.x.range = {std::min(chart.x.range.low, viewpoint.nearPlane),
                         std::max(chart.x.range.high, viewpoint.farPlane)};
        chart.y.range = {std::min(chart.y.range.low, viewpoint.depthStep(viewpoint.nearPlane, bits) / 10),
                         std::max(chart.y.range.high, viewpoint.depthStep(viewpoint.farPlane, bits) * 10)};
    }
    addCurves(chart, workspace, [](const Subject& subject) {
        const Viewpoint viewpoint(subject.scene.camera, {1, 1});
        return Curve{[viewpoint, bits = bitCount(subject.scene.output.depthBits)](double depth) {
                         return viewpoint.depthStep(depth, bits);
                     },
                     subject.surface != nullptr ? std::optional(subject.surface->hit.depth) : std::nullopt};
    });
    showChart(chart, chartHeight(px(70)));
    note("Surfaces that are closer together than this fight.");
}

}  // namespace

float chartHeight(float reserved) {
    return std::clamp(ImGui::GetContentRegionAvail().y - reserved, px(130), px(300));
}

Material plottedMaterial(const Workspace& workspace) {
    return subjectOf(workspace, workspace.cell).material;
}

void showFrameTimePlot(const Workspace& workspace, float height) {
    Chart chart{{"frames ago; none are drawn at rest", {-static_cast<double>(Workspace::kTimedFrames), 0}},
                {"frame time, in ms"}};
    const auto add = [&](const char* label, const std::deque<double>& times) {
        Series& series = chart.series.emplace_back(Series{label, seriesColor(chart.series.size())});
        for (int i = 0; i < std::ssize(times); ++i) {
            series.points.emplace_back(i + 1 - std::ssize(times), times[i]);
            chart.y.range.high = std::max(chart.y.range.high, roundUp(std::min(times[i], 200.0)));
        }
    };
    add("drawing and swap", workspace.frameMilliseconds);
    if (workspace.scene().display.frameCap > 0) add("with the cap's wait", workspace.cappedMilliseconds);
    showChart(chart, height);
}

bool Plots::describesOneView(Plot plot) {
    return plot == Plot::Lobe;
}

void Plots::show(Workspace& workspace) {
    const std::vector<std::string> titles{"Intensity along a row",
                                          "Reflection lobe",
                                          "$cos^n$: the highlight's profile",
                                          "Attenuation by distance",
                                          "Spot profile",
                                          "Fog by distance",
                                          "Error and cost by detail",
                                          "Depth resolution by distance",
                                          "Frame time"};
    if (const auto pressed = dropdown("plot", titles, static_cast<int>(workspace.plot), widthLeft())) {
        workspace.plot = static_cast<Plot>(*pressed);
    }
    workspace.mark("plot");
    switch (workspace.plot) {
        case Plot::Row: return showRow(workspace);
        case Plot::Lobe: return showLobe(workspace);
        case Plot::CosinePower: return showCosinePower(workspace);
        case Plot::Attenuation: return showAttenuation(workspace);
        case Plot::Spot: return showSpot(workspace);
        case Plot::Fog: return showFog(workspace);
        case Plot::Detail: return showDetail(workspace);
        case Plot::DepthResolution: return showDepthResolution(workspace);
        case Plot::FrameTime: return showFrameTimePlot(workspace, chartHeight(px(30)));
    }
}

}  // namespace shadelab::ui
