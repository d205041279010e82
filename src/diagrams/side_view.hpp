#pragma once

#include "diagrams/sketch.hpp"
#include "probe/probed_point.hpp"
#include "world/loaded_scene.hpp"

namespace shadelab {

/// What a diagram of the probed point is drawn from.
struct Probed {
    const LoadedView& view;
    const ProbedPoint& probe;
    std::optional<dvec3> right;  ///< See Handle.

    /// Of the two directions along a line, the one that is to point right: as in the picture, where that is clear.
    dvec3 rightwards(const dvec3& along) const;
};

/// The probed point seen from outside. N and L lie in the page, so their angles are true; what leaves it is slanted.
class SideView {
public:
    /// `top` is the height that must fit, in unit vectors.
    SideView(Sketch& sketch, const Probed& probed, double top = 1);

    vec2 at(const dvec3& vector) const;
    dvec3 vectorOf(Arrow arrow) const;
    /// The angle by which a vector leaves the page.
    double degreesOffPage(const dvec3& vector) const;

    void drawSurface() const;
    void drawLobe() const;
    /// L comes with its lamp and V with its eye, which can be dragged.
    void drawVector(Arrow arrow) const;
    void labelVector(Arrow arrow) const;

    struct Arc {
        vec2 middle;
        RichText label;
    };
    Arc drawAngle(std::string_view name, Arrow from, Arrow to, Term term, float share) const;
    void labelAngle(const Arc& arc) const;

private:
    vec2 beyond(const dvec3& vector) const;
    std::function<dvec3(vec2)> directionTo() const;

    Sketch& sketch_;
    const Probed& probed_;
    const Illumination& lit_;
    const LightShare* share_;
    dvec3 up_, right_{0}, away_{0};
    vec2 origin_{0};
    float radius_ = 0;
};

/// With the angles between those of the `vectors` that the equation compares, and the highlight's lobe.
void drawSideView(Column& column, float height, const Probed& probed, std::span<const Arrow> vectors);

}  // namespace shadelab
