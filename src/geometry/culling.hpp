#pragma once

#include "geometry/mesh.hpp"

namespace shadelab {

enum class Sides { Both, Fronts };

/// How a mesh is about to be rasterized.
struct RasterSetup {
    dmat4 clipFromWorld{1};
    dmat4 worldFromObject{1};
    ivec2 size{1};
    std::vector<dvec2> samples{dvec2(0.5)};  ///< Within a pixel, from its top left.
    Sides sides = Sides::Both;
};

/// In order, all but the triangles that are sure to colour no sample: those outside the picture, on the wrong side, or
/// between the samples. It allows for a vertex shader's floats, and for a rasterizer that rounds to 1/256 of a pixel.
std::vector<Index> trianglesThatMayShow(const Mesh& mesh, const Bounds& bounds, const RasterSetup& setup);

}  // namespace shadelab
