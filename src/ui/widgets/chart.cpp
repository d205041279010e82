#include "ui/widgets/chart.hpp"

#include <algorithm>
#include <utility>

namespace shadelab::ui {
namespace {

double shareOf(const Axis& axis, double value) {
    const auto scaled = [&](double v) {
        return axis.scale == SliderScale::Logarithmic ? std::log(std::max(v, 1e-300)) : v;
    };
    const double share = (scaled(value) - scaled(axis.range.low)) / (scaled(axis.range.high) - scaled(axis.range.low));
    return std::isfinite(share) ? std::clamp(share, -1.0, 2.0) : 0;
}

std::vector<double> ticksOf(const Axis& axis) {
    const Range range = axis.range;
    std::vector<double> ticks;
    if (axis.scale == SliderScale::Logarithmic) {
        const double decades = std::log10(range.high / range.low);
        const double factor = decades < 2 ? 2 : std::pow(10, std::ceil(decades / 5));
        double tick = std::pow(factor, std::ceil(std::log(range.low) / std::log(factor) - 1e-9));
        while (tick <= range.high * 1.000001 && ticks.size() < 12) ticks.push_back(std::exchange(tick, tick * factor));
        return ticks;
    }
    const double span = range.high - range.low;
    const double step = span == 180 || span == 90 ? span / 6 : roundUp(span / 5);
    for (int i = 0; i < 12; ++i) {
        const double tick = (std::ceil(range.low / step) + i) * step;
        if (tick <= range.high + 1e-6 * step) ticks.push_back(tick);
    }
    return ticks;
}

RichText tickLabel(double value) {
    return RichText(TextSize::Small).plain(shortNumber(value), colors().dim);
}

}  // namespace

void showLegend(std::span<const Series> all) {
    RichText legend(TextSize::Small);
    bool any = false;
    for (const Series& series : all) {
        if (series.label.empty()) continue;
        legend.plain("●\u00A0", series.color).markup(series.label, colors().text).plain("    ");
        any = true;
    }
    if (any) legend.show();
}

double roundUp(double value) {
    if (!(value > 0) || !std::isfinite(value)) return 1;
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double factor : {1.0, 2.0, 2.5, 5.0}) {
        if (factor * decade >= value) return factor * decade;
    }
    return 10 * decade;
}

ImU32 seriesColor(std::size_t index) {
    return colors().series[index % colors().series.size()];
}

std::vector<dvec2> sampleFunction(const Axis& axis, const std::function<double(double)>& function) {
    constexpr int kSteps = 360;
    std::vector<dvec2> points;
    for (int i = 0; i <= kSteps; ++i) {
        const double t = static_cast<double>(i) / kSteps;
        const Range range = axis.range;
        const double x = axis.scale == SliderScale::Logarithmic ? range.low * std::pow(range.high / range.low, t)
                                                                : std::lerp(range.low, range.high, t);
        points.emplace_back(x, function(x));
    }
    return points;
}

void showChart(const Chart& chart, float height) {
    RichText(TextSize::Small).markup(chart.y.label, colors().dim).show();
    const vec2 start = cursor();
    const vec2 size{widthLeft(), height};
    ImGui::Dummy(im(size));
    float margin = px(20);
    for (const double tick : ticksOf(chart.y)) margin = std::max(margin, tickLabel(tick).measure().x);
    const vec2 low = start + vec2(margin + px(6), px(7));
    const vec2 high = start + size - vec2(px(12), px(chart.x.label.empty() ? 20 : 36));
    const auto place = [&](dvec2 point) {
        return glm::mix(low, high, vec2(shareOf(chart.x, point.x), 1 - shareOf(chart.y, point.y)));
    };

    ImDrawList& list = drawList();
    for (const double tick : ticksOf(chart.x)) {
        const float x = std::round(place({tick, 1}).x);
        list.AddLine({x, low.y}, {x, high.y}, colors().line);
        tickLabel(tick).drawCentered(list, {x, high.y + px(11)});
    }
    float lastLabel = FLT_MAX;
    for (const double tick : ticksOf(chart.y)) {
        const float y = std::round(place({1, tick}).y);
        list.AddLine({low.x, y}, {high.x, y}, colors().line);
        if (lastLabel - y < px(14)) continue;
        lastLabel = y;
        tickLabel(tick).drawCentered(list, {low.x - px(5) - tickLabel(tick).measure().x / 2, y});
    }
    list.AddRect(im(low), im(high + 1.0F), colors().line);
    RichText(TextSize::Small)
        .markup(chart.x.label, colors().dim)
        .drawCentered(list, {(low.x + high.x) / 2, high.y + px(28)});

    list.PushClipRect(im(low - px(3)), im(high + px(4)), true);
    for (const Series& series : chart.series) {
        // Segment by segment, because a polyline's corners grow spikes at sharp turns.
        for (std::size_t i = 1; i < series.points.size(); ++i) {
            list.AddLine(im(place(series.points[i - 1])), im(place(series.points[i])), series.color, 2 * theme().scale);
        }
    }
    for (const Series& marks : chart.marks) {
        for (const dvec2& point : marks.points) {
            list.AddLine(im(place(point)), {place(point).x, high.y}, withAlpha(colors().text, 0.45F), px(1));
            list.AddCircleFilled(im(place(point)), px(6), colors().panel);
            list.AddCircleFilled(im(place(point)), px(4), marks.color);
        }
    }
    list.PopClipRect();
    showLegend(chart.series);
}

}  // namespace shadelab::ui
