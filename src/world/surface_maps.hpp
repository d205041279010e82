#pragma once

#include "world/world.hpp"

#include <functional>

/// What an instance's maps of numbers make of one point: the twin of shaders/maps.glsl.
namespace shadelab {

/// How a normal map tilts the normal.
struct Bump {
    dvec3 T{0}, B{0}, N{0};  ///< The tangent frame, on the side that is seen.
    dvec3 texel{0};
    dvec3 inFrame{0};
    dvec3 normal{0};
};

struct Finish {
    Material material;
    std::optional<Bump> bump;
    double occlusion = 1;
};

/// The blend of a triangle's front normals and tangents, in the world, and whether its back is what is lit.
struct BlendedFrame {
    dvec3 normal{0};
    dvec4 tangent{0};
    bool back = false;
};

Finish finishAt(const Instance& instance, const Mistakes& mistakes, const BlendedFrame& frame,
                const std::function<dvec3(const Texture&)>& numbersIn);

/// Where the equation does not run at each pixel, the mean of the map of metallic and roughness stands for it.
Material materialWithoutMaps(const Instance& instance);

/// In the world. Zero for an instance with no normal map.
dvec4 tangentOf(const Instance& instance, Index vertex);

}  // namespace shadelab
