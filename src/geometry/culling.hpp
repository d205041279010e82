#pragma once

#include "base/parallel.hpp"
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

/// Finds the triangles that are sure to colour no sample: those outside the picture, on the wrong side, or between the
/// samples. It allows for a vertex shader's floats, and for a rasterizer that rounds to 1/256 of a pixel.
class Culler {
public:
    Culler(const Mesh& mesh, const Bounds& bounds, RasterSetup setup);

    /// The others among these, in order.
    std::vector<Index> kept(Stretch triangles) const;

private:
    bool mayReachSample(const std::array<vec2, 3>& corners) const;

    const Mesh* mesh_;
    RasterSetup setup_;
    float doubt_;               ///< In pixels.
    float frontSign_ = 0;       ///< Of a front face's area, or 0 if both sides show.
    bool inPicture_ = true;     ///< The whole mesh, or near enough that few triangles can be outside.
    std::vector<vec2> places_;  ///< Of the vertices. Empty when they are in too much doubt.
};

}  // namespace shadelab
