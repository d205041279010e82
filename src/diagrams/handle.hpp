#pragma once

#include "base/math.hpp"

#include <functional>
#include <optional>
#include <variant>

namespace shadelab {

struct MoveLight {
    int light = 0;
    dvec3 point{0};
    dvec3 towards{0};  ///< From that point. Unit length.
    double distance = 0;
};

struct MoveEye {
    dvec3 point{0};
    dvec3 towards{0};
};

struct MoveProbe {
    ivec2 pixel{0};
};

struct AimLobe {
    double degrees = 0;
};

using Move = std::variant<MoveLight, MoveEye, MoveProbe, AimLobe>;

/// A part of a diagram that can be dragged, and what a drag to a place would do to the scene.
struct Handle {
    vec2 place{0};
    float reach = 0;
    std::function<Move(vec2)> moveTo;
    /// The diagram's right, in the world. It is kept from then on, or the diagram might flip under the pointer.
    std::optional<dvec3> right;
};

}  // namespace shadelab
