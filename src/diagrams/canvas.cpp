#include "diagrams/canvas.hpp"

namespace shadelab {
namespace {

Color edgeOf(Color color) {
    return rgb(0x08090C, static_cast<std::uint8_t>(color.a * 2 / 3));
}

}  // namespace

Canvas::Canvas(DisplayList& displayList, const Style& look, const Cell& cell)
    : list(displayList),
      style(look.overPicture()),
      viewpoint(cell.scene.camera, cell.frame.size),
      frame(cell.frame),
      clip_(displayList, frame) {}

void Canvas::path(std::span<const dvec3> points, Color color, float width) const {
    std::vector<std::vector<vec2>> pieces(1);  // What lies behind the eye cuts it up.
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (i > 0 && inFront(points[i - 1]) != inFront(points[i])) {
            const double depth = viewpoint.depthOf(points[i - 1]);
            const double share = (depth - viewpoint.nearPlane) / (depth - viewpoint.depthOf(points[i]));
            if (inFront(points[i])) pieces.emplace_back();
            pieces.back().push_back(toScreen(glm::mix(points[i - 1], points[i], share)));
        }
        if (inFront(points[i])) pieces.back().push_back(toScreen(points[i]));
    }
    for (const auto& piece : pieces) list.line(piece, edgeOf(color), (width + 2) * style.scale);
    for (const auto& piece : pieces) list.line(piece, color, width * style.scale);
}

void Canvas::line(const dvec3& from, const dvec3& to, Color color, float width) const {
    path(std::array{from, to}, color, width);
}

void Canvas::arrow(const dvec3& from, const dvec3& to, Color color, float width) const {
    if (!inFront(from) || !inFront(to)) return;
    const vec2 tail = toScreen(from);
    const vec2 tip = toScreen(to);
    const float head = style.px(4 + 3 * width);
    if (glm::distance(tail, tip) < head) {  // It points at the eye.
        list.circle(tip, head * 0.6F, edgeOf(color), style.px(width + 2));
        list.circle(tip, head * 0.6F, color, style.px(width));
        return;
    }
    const vec2 along = glm::normalize(tip - tail);
    const vec2 side = 0.42F * head * vec2(-along.y, along.x);
    const vec2 base = tip - along * head;
    list.line({tail, base}, edgeOf(color), (width + 2) * style.scale);
    list.line({tip, base + side, base - side, tip}, edgeOf(color), style.px(2));
    list.line({tail, base + along}, color, width * style.scale);
    list.polygon({tip, base + side, base - side}, color);
}

void drawPlate(DisplayList& list, const RichText& text, vec2 center, float wrapWidth, vec2 padding) {
    const vec2 half = text.measure(wrapWidth) / 2.0F;
    list.box(Area::around(center, half + text.height() * padding), kPlateColor, 0.4F * kEmPerHeight * text.height());
    list.text(text, center - half, wrapWidth);
}

std::vector<dvec3> circleAround(const dvec3& center, const dvec3& axis, double radius) {
    constexpr int kSegments = 64;
    const dmat3 axes = frameAlong(axis);
    std::vector<dvec3> points;
    for (int i = 0; i <= kSegments; ++i) {
        const double angle = 2 * kPi * i / kSegments;
        points.push_back(center + radius * (std::cos(angle) * axes[0] + std::sin(angle) * axes[1]));
    }
    return points;
}

}  // namespace shadelab
