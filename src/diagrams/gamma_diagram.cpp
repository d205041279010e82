#include "diagrams/gamma_diagram.hpp"

#include "base/srgb.hpp"
#include "diagrams/chart.hpp"

#include <fmt/format.h>

namespace shadelab {

void drawGamma(Column& column) {
    const Style& style = column.style;
    const int rows = 2 * static_cast<int>(style.px(26));
    const float top = std::floor(column.take(static_cast<float>(rows) + style.px(20)).low.y);
    const float width = std::floor(column.width / 3);
    constexpr std::array kLabels{"128", "0 and 255", "188"};
    constexpr std::array kGreys{rgb(0x808080), kBlack, rgb(0xBCBCBC)};
    for (int i = 0; i < 3; ++i) {
        const vec2 low{width * static_cast<float>(i), top};
        column.list.box({low, low + vec2(width, rows)}, kGreys[i]);
        column.list.centeredText(column.noteOf(kLabels[i]),
                                 low + vec2(width / 2, static_cast<float>(rows) + style.px(11)));
    }
    for (int row = 0; row < rows; row += 2) {
        const vec2 low{width, top + static_cast<float>(row)};
        column.list.box({low, low + vec2(width, 1)}, kWhite);
    }
    const auto lightOf = [](double level) { return decodeSrgb(dvec3(level / 255)).x; };
    Chart chart{{"the pixel's value", {0, 255}}, {"the light that a screen gives", {0, 1}}};
    chart.series = {{"", style.colors().dim, {{0, 0}, {255, 1}}},
                    {"", style.colors().ofSeries(0), sampleFunction(chart.x, lightOf)}};
    chart.marks = {{"", style.colors().text, {{128, lightOf(128)}, {188, lightOf(188)}}}};
    chart.note = fmt::format("128 gives **{:.0f}%** of white's light, and 188 gives **{:.0f}%**.", 100 * lightOf(128),
                             100 * lightOf(188));
    drawChart(column, chart);
}

}  // namespace shadelab
