#include "ui/picture/canvas.hpp"

namespace shadelab::ui {
namespace {

ImU32 edgeOf(ImU32 color) {
    return IM_COL32(8, 9, 12, ((color >> IM_COL32_A_SHIFT) & 0xFF) * 2 / 3);
}

}  // namespace

Canvas::Canvas(const Cell& cell, ivec2 pictureOrigin)
    : viewpoint(cell.scene.camera, cell.frame.size), origin(pictureOrigin + cell.frame.origin) {
    drawList().PushClipRect(im(pictureOrigin + cell.visible.origin), im(pictureOrigin + cell.visible.end()), true);
}

Canvas::~Canvas() {
    drawList().PopClipRect();
}

vec2 Canvas::toScreen(const dvec3& point) const {
    return origin + vec2(viewpoint.pixelOf(point));
}

void Canvas::segment(dvec3 from, dvec3 to, ImU32 color, float width) const {
    if (!inFront(from)) std::swap(from, to);
    if (!inFront(from)) return;
    if (!inFront(to)) {
        const double depth = viewpoint.depthOf(from);
        to = glm::mix(from, to, (depth - viewpoint.nearPlane) / (depth - viewpoint.depthOf(to)));
    }
    drawList().AddLine(im(toScreen(from)), im(toScreen(to)), color, width * theme().scale);
}

void Canvas::path(std::span<const dvec3> points, ImU32 color, float width) const {
    for (std::size_t i = 1; i < points.size(); ++i) segment(points[i - 1], points[i], edgeOf(color), width + 2);
    for (std::size_t i = 1; i < points.size(); ++i) segment(points[i - 1], points[i], color, width);
}

void Canvas::line(const dvec3& from, const dvec3& to, ImU32 color, float width) const {
    path(std::array{from, to}, color, width);
}

void Canvas::arrow(const dvec3& from, const dvec3& to, ImU32 color, float width) const {
    if (!inFront(from) || !inFront(to)) return;
    const vec2 tail = toScreen(from);
    const vec2 tip = toScreen(to);
    const float head = px(4 + 3 * width);
    if (glm::distance(tail, tip) < head) {  // It points at the eye.
        drawList().AddCircle(im(tip), head * 0.6F, edgeOf(color), 0, px(width + 2));
        drawList().AddCircle(im(tip), head * 0.6F, color, 0, px(width));
        return;
    }
    const vec2 along = glm::normalize(tip - tail);
    const vec2 side = 0.42F * head * vec2(-along.y, along.x);
    const vec2 base = tip - along * head;
    drawList().AddLine(im(tail - 0.5F), im(base - 0.5F), edgeOf(color), (width + 2) * theme().scale);
    drawList().AddTriangle(im(tip), im(base + side), im(base - side), edgeOf(color), px(2));
    drawList().AddLine(im(tail - 0.5F), im(base + along - 0.5F), color, width * theme().scale);
    drawList().AddTriangleFilled(im(tip), im(base + side), im(base - side), color);
}

void drawPlate(const RichText& text, vec2 center, float wrapWidth) {
    const vec2 size = text.measure(wrapWidth);
    const float line = text.measure().y;
    const vec2 half = size / 2.0F + line * vec2(0.36F, 0.16F);
    drawList().AddRectFilled(im(glm::round(center - half)), im(glm::round(center + half)), IM_COL32(10, 11, 15, 190),
                             0.3F * line);
    text.draw(drawList(), center - size / 2.0F, wrapWidth);
}

std::vector<dvec3> circle(const dvec3& center, const dvec3& axis, double radius) {
    constexpr int kSegments = 64;
    const dmat3 axes = frameAlong(axis);
    std::vector<dvec3> points;
    for (int i = 0; i <= kSegments; ++i) {
        const double angle = 2 * kPi * i / kSegments;
        points.push_back(center + radius * (std::cos(angle) * axes[0] + std::sin(angle) * axes[1]));
    }
    return points;
}

}  // namespace shadelab::ui
