#pragma once

#include "base/files.hpp"
#include "scene/scene.hpp"

namespace shadelab {

/// A number or a vector that moves from one value to another and back.
struct Tween {
    std::string path;
    std::vector<double> from;
    std::vector<double> to;
    double seconds = 3;  ///< One way.

    /// `fraction` is 0 at `from` and 1 at `to`.
    Override at(double fraction) const;
    bool operator==(const Tween&) const = default;
};

/// Throws an Error unless both ends are numbers of the same shape that the scene accepts at their path.
Tween makeTween(const Scene& scene, const Override& from, const Override& to);

/// What moves by itself.
struct Motion {
    bool turntable = false;
    bool orbitingLight = false;
    bool slowMotion = false;
    int light = 0;
    std::optional<Tween> tween;

    bool any() const { return turntable || orbitingLight || slowMotion || tween.has_value(); }
    /// The seconds after which the movement repeats.
    double period() const;
    /// With the tween a little quicker or slower, so that it too repeats after that.
    Motion looping() const;
};

/// Moves the scene on from how it stood at `fromSeconds`.
void advance(Scene& scene, const Motion& motion, double fromSeconds, double toSeconds);

}  // namespace shadelab
