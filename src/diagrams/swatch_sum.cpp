#include "diagrams/swatch_sum.hpp"

#include "lighting/equations.hpp"

namespace shadelab {

dvec3 shownAs(const Output& output, const dvec3& light) {
    const dvec3 color = clampColor(exposed(output, light));
    return output.encoding == Encoding::Srgb ? encodeSrgb(color) : color;
}

void drawSwatchSum(Column& column, std::span<const Addend> parts, const dvec3& pixel, const Output& output) {
    const Style& style = column.style;
    const float step = (column.width + style.px(18)) / static_cast<float>(parts.size() + 1);
    vec2 low = column.take(style.px(66)).low;
    const auto draw = [&](std::string_view sign, const Addend& part) {
        const Area swatch{low, low + vec2(step - style.px(22), style.px(44))};
        column.list.box(swatch, toColor(part.color), style.px(6));
        column.list.box(swatch, style.colors().line, style.px(6), 1);
        column.list.centeredText(column.small().bold(part.name, style.colors().of(part.term)),
                                 {swatch.center().x, swatch.high.y + style.px(12)});
        if (!sign.empty())
            column.list.centeredText(RichText(style).plain(sign), {low.x - style.px(11), swatch.center().y});
        low.x += step;
    };
    dvec3 sum(0);
    for (const Addend& part : parts) {
        draw(&part == parts.data() ? "" : "+", {part.name, shownAs(output, part.color), part.term});
        sum += part.color;
    }
    draw(glm::distance(pixel, sum) < 1e-6 ? "=" : "→", {"this pixel", pixel});
}

}  // namespace shadelab
