#include "diagrams/snell_diagram.hpp"

#include "diagrams/sketch.hpp"
#include "lighting/equations.hpp"

#include <fmt/format.h>

namespace shadelab {
namespace {

/// The light comes from above. `indices` are those above and below.
void drawBoundary(Sketch& sketch, Area area, dvec2 indices, double radians) {
    const Palette& colors = sketch.colors;
    const vec2 middle = area.center();
    const float length = std::min(area.size().x, area.size().y) / 2 - sketch.px(6);
    const bool entering = indices.y >= indices.x;
    const Area dense = entering ? Area{{area.low.x, middle.y}, area.high} : Area{area.low, {area.high.x, middle.y}};
    sketch.list.box(dense, withAlpha(colors.of(Term::Specular), 0.2));
    sketch.line({area.low.x, middle.y}, {area.high.x, middle.y}, colors.text, 1.5F);
    sketch.dashed(middle - vec2(0, length), middle + vec2(0, length), colors.dim);
    if (!entering) {
        const double critical = std::copysign(std::asin(indices.y / indices.x), radians);
        sketch.dashed(middle, middle + length * bearing(-critical), colors.warning, 1.5F);
    }

    const Boundary boundary =
        crossBoundary({0, 1, 0}, {-std::sin(radians), std::cos(radians), 0}, indices.y / indices.x);
    const vec2 source = middle + length * bearing(-radians);
    sketch.arrow(source, middle, colors.of(Arrow::L), 4);
    sketch.dot(source, colors.of(Arrow::L), 6);
    sketch.addHandle(source, [middle](vec2 place) { return AimLobe{-glm::degrees(bearingOf(place - middle))}; });
    const auto drawLeaving = [&](const dvec3& direction, double share, Color color) {
        const vec2 tip = middle + length * vec2(direction.x, -direction.y);
        sketch.arrow(middle, tip, color, static_cast<float>(1 + 3 * share));
        sketch.label(fmt::format("{:.0f}%", 100 * share), color, glm::mix(middle, tip, 0.8F), {0, -direction.y});
    };
    const auto drawAngle = [&](vec2 normal, vec2 ray, Color color) {
        const vec2 at = sketch.arc(middle, 0.4F * length, normal, ray, color);
        const double degrees = glm::degrees(angleOf(glm::dot(normal, ray)));
        sketch.label(sketch.column.small().bold(fmt::format("{:.0f}°", degrees), color), at, at - middle);
    };
    drawLeaving(boundary.reflected, boundary.F, colors.of(Arrow::R));
    if (boundary.F < 1) drawLeaving(boundary.refracted, 1 - boundary.F, colors.of(Arrow::H));
    drawAngle({0, -1}, bearing(-radians), colors.of(Arrow::L));
    if (boundary.F < 1) drawAngle({0, 1}, vec2(boundary.refracted.x, -boundary.refracted.y), colors.of(Arrow::H));
    const float top = area.low.y + sketch.px(12);
    const float bottom = area.high.y - sketch.px(12);
    sketch.label(sketch.column.noteOf("η = " + shortNumber(indices.x)), {area.low.x + 1, top}, {1, 0});
    sketch.label(sketch.column.noteOf("η = " + shortNumber(indices.y)), {area.low.x + 1, bottom}, {1, 0});
}

}  // namespace

void drawSnell(Column& column, double ior, double degrees) {
    Sketch sketch(column, std::min(heightLeaving(column, 3.4F), 0.62F * column.width));
    const Area& area = sketch.area;
    const double radians = glm::radians(degrees);
    drawBoundary(sketch, {area.low, {area.center().x - sketch.px(5), area.high.y}}, {1, ior}, radians);
    drawBoundary(sketch, {{area.center().x + sketch.px(5), area.low.y}, area.high}, {ior, 1}, radians);
    column.add(RichText(column.style).markup("$η_1 sin θ_1 = η_2 sin θ_2$"));
    column.note(
        fmt::format("Going in, and coming out. Past the critical angle, **{:.1f}°**, no light comes out: **total "
                    "internal reflection**.",
                    glm::degrees(std::asin(1 / ior))));
}

}  // namespace shadelab
