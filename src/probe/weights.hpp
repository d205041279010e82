#pragma once

#include "probe/pick.hpp"

namespace shadelab {

struct WeightedVertex {
    Index vertex = 0;
    double weight = 0;
};

/// The vertices whose values the rasterizer blends at a hit: its triangle's, or those of the two edges of its polygon
/// that cross the row.
std::vector<WeightedVertex> blendAt(Interpolation interpolation, const Instance& instance, const Viewpoint& viewpoint,
                                    const SurfaceHit& hit);

/// Where the ray through another place in the picture meets the plane of a hit's triangle.
SurfaceHit continuedTo(dvec2 place, const World& world, const Viewpoint& viewpoint, SurfaceHit hit);

}  // namespace shadelab
