#pragma once

#include "scene/layout.hpp"
#include "scene/viewpoint.hpp"
#include "ui/widgets/rich_text.hpp"

namespace shadelab::ui {

/// Draws over one view in the world's coordinates, clipped to that view for as long as it lives.
class Canvas {
public:
    Canvas(const Cell& cell, ivec2 pictureOrigin);
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;
    ~Canvas();

    bool inFront(const dvec3& point) const { return viewpoint.depthOf(point) > viewpoint.nearPlane; }
    vec2 toScreen(const dvec3& point) const;

    /// Lines have a dark edge, so that they read on any surface.
    void line(const dvec3& from, const dvec3& to, ImU32 color, float width) const;
    void path(std::span<const dvec3> points, ImU32 color, float width) const;
    void arrow(const dvec3& from, const dvec3& to, ImU32 color, float width) const;

    const Viewpoint viewpoint;
    const vec2 origin;

private:
    void segment(dvec3 from, dvec3 to, ImU32 color, float width) const;
};

/// Text on a dark plate.
void drawPlate(const RichText& text, vec2 center, float wrapWidth = FLT_MAX);

/// A closed path around `axis`.
std::vector<dvec3> circle(const dvec3& center, const dvec3& axis, double radius);

}  // namespace shadelab::ui
