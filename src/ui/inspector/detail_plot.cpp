#include "ui/inspector/plots.hpp"
#include "ui/widgets/chart.hpp"

#include <algorithm>
#include <utility>

namespace shadelab::ui {
namespace {

Chart chartOf(const std::vector<DetailSample>& study, int detail, Axis y,
              const std::function<double(const ModelCost&)>& valueOf) {
    Chart chart{{"", {1, kStudiedDetails.back()}, SliderScale::Logarithmic}, std::move(y)};
    double highest = 0;
    for (std::size_t model = 0; model < DetailSample{}.models.size(); ++model) {
        Series& series = chart.series.emplace_back(Series{"", seriesColor(model)});
        for (const DetailSample& sample : study) {
            const dvec2 point{sample.detail, valueOf(sample.models[model])};
            highest = std::max(highest, point.y);
            if (!series.points.empty() && series.points.back().x < detail && detail <= point.x) {
                const dvec2 before = series.points.back();
                const double t = std::log(detail / before.x) / std::log(point.x / before.x);
                chart.marks.push_back({"", series.color, {{detail, std::lerp(before.y, point.y, t)}}});
            }
            series.points.push_back(point);
        }
    }
    chart.y.range.high = std::max(roundUp(highest), 2 * chart.y.range.low);
    return chart;
}

}  // namespace

void Plots::showDetail(Workspace& workspace) {
    const Cell& cell = workspace.renderer.cells().front();
    if (workspace.object >= std::ssize(cell.scene.objects) ||
        !addressOf(fmt::format("objects.{}.detail", workspace.object)).mattersIn(cell.scene)) {
        return note("Select a built-in shape that has a detail slider.");
    }
    Scene scene = cell.scene;
    const int detail = std::exchange(scene.objects[workspace.object].detail, 1);
    // Measuring takes many frames, so it waits while things move.
    const bool still =
        !ImGui::IsAnyMouseDown() && (!workspace.session.moving() || study_.size() < kStudiedDetails.size());
    if (still && (study_.empty() || !workspace.session.moving()) &&
        (scene != studied_ || workspace.object != studiedObject_)) {
        studied_ = scene;
        studiedObject_ = workspace.object;
        study_.clear();
    }
    if (still && study_.size() < kStudiedDetails.size()) {
        const auto measure = [&] {
            study_.push_back(studyDetail(workspace.studio, studied_, studiedObject_, kStudiedDetails[study_.size()],
                                         glm::max(cell.frame.size, 1)));
        };
        if (!workspace.attempt(measure)) workspace.plot = Plot::Row;
        workspace.needFrameIn(0);
    }

    showLegend(
        std::array{Series{"Flat", seriesColor(0)}, Series{"Gouraud", seriesColor(1)}, Series{"Phong", seriesColor(2)}});
    const float height = std::max(ImGui::GetContentRegionAvail().y / 3 - px(28), px(56));
    showChart(chartOf(study_, detail, {"mean error against Phong, of 255, by detail"},
                      [](const ModelCost& cost) { return cost.meanError; }),
              height);
    showChart(chartOf(study_, detail, {"lighting evaluations, by detail", {1, 10}, SliderScale::Logarithmic},
                      [](const ModelCost& cost) { return static_cast<double>(cost.evaluations); }),
              height);
    showChart(chartOf(study_, detail, {"measured frame time, in ms, by detail"},
                      [](const ModelCost& cost) { return cost.milliseconds; }),
              height);
}

}  // namespace shadelab::ui
