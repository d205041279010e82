#pragma once

#include "diagrams/column.hpp"
#include "diagrams/labels.hpp"

namespace shadelab {

/// The strokes of a textbook's drawing, in the next rows of a column. Labels keep off what was drawn before them.
/// Widths are at 100% scale.
class Sketch {
public:
    Sketch(Column& drawnIn, float height);

    float px(float length) const { return style.px(length); }

    void line(vec2 from, vec2 to, Color color, float width = 1);
    void dashed(vec2 from, vec2 to, Color color, float width = 1);
    void arrow(vec2 from, vec2 to, Color color, float width = 2.5F);
    void dot(vec2 at, Color color, float radius = 4);
    /// The short way round, from one direction to another. Returns its middle.
    vec2 arc(vec2 center, float radius, vec2 from, vec2 to, Color color);
    void lamp(vec2 at, const dvec3& color);
    void eye(vec2 at, vec2 looking);

    void label(const RichText& text, vec2 anchor, vec2 away);
    void label(std::string_view markup, Color color, vec2 anchor, vec2 away);
    /// For one that must stand on a busy ground.
    void plate(const RichText& text, vec2 anchor, vec2 away);
    void plate(std::string_view markup, Color color, vec2 anchor, vec2 away);
    void addHandle(vec2 place, std::function<Move(vec2)> moveTo, std::optional<dvec3> right = {});

    Column& column;
    DisplayList& list;
    const Style style;
    const Palette& colors;
    const Area area;
    Labels labels;
};

/// So many radians clockwise from straight up.
vec2 bearing(double radians);
double bearingOf(vec2 direction);

/// The height for a drawing that leaves the column room for so many lines of text.
float heightLeaving(const Column& column, float lines);

}  // namespace shadelab
