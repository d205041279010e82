#include "diagrams/sketch.hpp"

#include <algorithm>
#include <utility>

namespace shadelab {

vec2 bearing(double radians) {
    return {std::sin(radians), -std::cos(radians)};
}

double bearingOf(vec2 direction) {
    return std::atan2(direction.x, -direction.y);
}

float heightLeaving(const Column& column, float lines) {
    const float text = lines * (column.style.heightOf(TextSize::Body) + column.style.px(5));
    return std::max(std::min(column.room - column.height - text, 0.8F * column.width), column.style.px(150));
}

Sketch::Sketch(Column& drawnIn, float height)
    : column(drawnIn),
      list(drawnIn.list),
      style(drawnIn.style),
      colors(style.colors()),
      area(drawnIn.take(height)),
      labels(area) {}

void Sketch::line(vec2 from, vec2 to, Color color, float width) {
    list.line({from, to}, color, width * style.scale);
    labels.preferClear(from, to);
}

void Sketch::dashed(vec2 from, vec2 to, Color color, float width) {
    constexpr float kMostDashes = 200;
    const float dashes = std::ceil(glm::distance(from, to) / px(10));
    if (!(dashes <= kMostDashes)) return;
    for (int i = 0; i < static_cast<int>(dashes); ++i) {
        const float start = static_cast<float>(i) / dashes;
        list.line({glm::mix(from, to, start), glm::mix(from, to, start + 0.55F / dashes)}, color, width * style.scale);
    }
    labels.preferClear(from, to);
}

void Sketch::arrow(vec2 from, vec2 to, Color color, float width) {
    const float length = glm::distance(from, to);
    if (length < 1) return;
    const vec2 head = (to - from) * std::min(px(4 + 3 * width) / length, 1.0F);
    const vec2 side = 0.4F * vec2(-head.y, head.x);
    line(from, to - 0.9F * head, color, width);
    list.polygon({to, to - head + side, to - head - side}, color);
    labels.preferClear(to - head + side, to);
    labels.preferClear(to - head - side, to);
}

void Sketch::dot(vec2 at, Color color, float radius) {
    list.circle(at, px(radius), color);
    list.circle(at, px(radius), colors.text, style.scale);
    labels.keepClear(Area::around(at, vec2(px(radius + 1))));
}

vec2 Sketch::arc(vec2 center, float radius, vec2 from, vec2 to, Color color) {
    constexpr int kSegments = 24;
    const double start = bearingOf(from);
    const double turn = std::remainder(bearingOf(to) - start, 2 * kPi);
    std::vector<vec2> points;
    for (int i = 0; i <= kSegments; ++i) points.push_back(center + radius * bearing(start + turn * i / kSegments));
    list.line(points, color, 2 * style.scale);
    for (int i = 0; i < kSegments; i += 6) labels.preferClear(points[i], points[i + 6]);
    return points[kSegments / 2];
}

void Sketch::lamp(vec2 at, const dvec3& color) {
    const Color ink = colors.of(Arrow::L);
    for (int ray = 0; ray < 8; ++ray) {
        list.line({at + bearing(ray * kPi / 4) * px(11), at + bearing(ray * kPi / 4) * px(15)}, ink, 2 * style.scale);
    }
    list.circle(at, px(8), toColor(color / std::max({color.r, color.g, color.b, 1e-6})));
    list.circle(at, px(8), ink, 2 * style.scale);
    labels.keepClear(Area::around(at, vec2(px(15))));
}

void Sketch::eye(vec2 at, vec2 looking) {
    const double ahead = bearingOf(looking);
    const vec2 corner = at - bearing(ahead) * px(14);
    const Color ink = colors.of(Arrow::V);
    std::vector<vec2> ball{corner};
    for (int i = -4; i <= 4; ++i) ball.push_back(corner + bearing(ahead + 0.115 * i) * px(24));
    list.polygon(ball, kWhite);
    list.circle(corner + bearing(ahead) * px(19), px(5), rgb(0x4A35A8));
    list.line({ball.begin() + 1, ball.end()}, ink, 1.5F * style.scale);
    list.line({corner + bearing(ahead - 0.48) * px(30), corner, corner + bearing(ahead + 0.48) * px(30)}, ink,
              2.5F * style.scale);
    labels.keepClear(Area::around(at, vec2(px(15))));
}

void Sketch::label(const RichText& text, vec2 anchor, vec2 away) {
    if (const auto center = labels.place(text.measure(), anchor, away)) list.centeredText(text, *center);
}

void Sketch::label(std::string_view markup, Color color, vec2 anchor, vec2 away) {
    label(RichText(style).bold(markup, color), anchor, away);
}

void Sketch::plate(std::string_view markup, Color color, vec2 anchor, vec2 away) {
    plate(RichText(style).bold(markup, color), anchor, away);
}

void Sketch::plate(const RichText& text, vec2 anchor, vec2 away) {
    const vec2 half = text.measure() / 2.0F + px(3);
    const auto center = labels.place(2.0F * half, anchor, away);
    if (!center) return;
    list.box(Area::around(*center, half), colors.panel, px(4));
    list.centeredText(text, *center);
}

void Sketch::addHandle(vec2 place, std::function<Move(vec2)> moveTo, std::optional<dvec3> right) {
    column.handles.push_back({place, px(28), std::move(moveTo), right});
}

}  // namespace shadelab
