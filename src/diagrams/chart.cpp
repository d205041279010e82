#include "diagrams/chart.hpp"

#include <algorithm>
#include <utility>

namespace shadelab {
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

void drawAxes(Column& column, const Chart& chart, Area inside, const std::function<vec2(dvec2)>& place) {
    const Style& style = column.style;
    const Color line = style.colors().line;
    for (const double tick : ticksOf(chart.x)) {
        const float x = std::floor(place({tick, 1}).x);
        column.list.box({{x, inside.low.y}, {x + 1, inside.high.y}}, line);
        const RichText label = column.noteOf(shortNumber(tick));
        column.list.centeredText(label,
                                 {std::min(x, column.width - label.measure().x / 2), inside.high.y + style.px(11)});
    }
    float lastLabel = FLT_MAX;
    for (const double tick : ticksOf(chart.y)) {
        const float y = std::floor(place({1, tick}).y);
        column.list.box({{inside.low.x, y}, {inside.high.x, y + 1}}, line);
        if (lastLabel - y < style.px(14)) continue;
        lastLabel = y;
        const RichText label = column.noteOf(shortNumber(tick));
        column.list.centeredText(label, {inside.low.x - style.px(5) - label.measure().x / 2, y});
    }
    column.list.box({inside.low + 0.5F, inside.high + 0.5F}, line, 0, 1);
    column.list.centeredText(column.noteOf(chart.x.label), {inside.center().x, inside.high.y + style.px(28)});
}

}  // namespace

RichText legendOf(const Style& style, std::span<const Series> all) {
    RichText legend(style, TextSize::Small);
    for (const Series& series : all) {
        if (series.label.empty()) continue;
        legend.plain("●\u00A0", series.color).markup(series.label, style.colors().text).plain("    ");
    }
    return legend;
}

double roundUp(double value) {
    if (!(value > 0) || !std::isfinite(value)) return 1;
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double factor : {1.0, 2.0, 2.5, 5.0}) {
        if (factor * decade >= value) return factor * decade;
    }
    return 10 * decade;
}

std::vector<dvec2> sampleFunction(const Axis& axis, const std::function<double(double)>& function, int steps) {
    std::vector<dvec2> points;
    for (int i = 0; i <= steps; ++i) {
        const double t = static_cast<double>(i) / steps;
        const Range range = axis.range;
        const double x = axis.scale == SliderScale::Logarithmic ? range.low * std::pow(range.high / range.low, t)
                                                                : std::lerp(range.low, range.high, t);
        points.emplace_back(x, function(x));
    }
    return points;
}

void drawChart(Column& column, const Chart& chart, std::optional<float> height) {
    const Style& style = column.style;
    const RichText legend = legendOf(style, chart.series);
    column.note(chart.y.label);
    const float below = column.heightOf(legend) + column.heightOf(column.noteOf(chart.note)) + column.gap();
    const Area area = column.take(
        height.value_or(std::clamp(std::floor(column.room - column.height - below), style.px(130), style.px(300))));

    float margin = style.px(20);
    for (const double tick : ticksOf(chart.y)) margin = std::max(margin, column.noteOf(shortNumber(tick)).measure().x);
    const Area inside{area.low + vec2(std::ceil(margin) + style.px(6), style.px(7)),
                      glm::floor(area.high) - vec2(style.px(12), style.px(chart.x.label.empty() ? 20 : 36))};
    const auto place = [&](dvec2 point) {
        return glm::mix(inside.low, inside.high, vec2(shareOf(chart.x, point.x), 1 - shareOf(chart.y, point.y))) + 0.5F;
    };
    drawAxes(column, chart, inside, place);
    {
        const DisplayList::Clip clip(column.list, {inside.low - style.px(3), inside.high + style.px(4)});
        for (const Series& series : chart.series) {
            std::vector<vec2> points(series.points.size());
            std::ranges::transform(series.points, points.begin(), place);
            column.list.line(std::move(points), series.color, 2 * style.scale);
        }
        for (const Series& marks : chart.marks) {
            for (const dvec2& point : marks.points) {
                const vec2 at = place(point);
                column.list.line({at, {at.x, inside.high.y}}, withAlpha(style.colors().text, 0.45), style.px(1));
                column.list.circle(at, style.px(6), style.colors().panel);
                column.list.circle(at, style.px(4), marks.color);
            }
        }
    }
    column.add(legend);
    column.note(chart.note);
}

}  // namespace shadelab
