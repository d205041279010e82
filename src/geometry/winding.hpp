#pragma once

#include "geometry/mesh.hpp"

#include <optional>

namespace shadelab {

struct WindingReport {
    std::size_t turned = 0;     ///< Polygons.
    bool backToBack = false;    ///< Some lie on top of each other, share an edge, and face opposite ways.
    std::optional<bool> solid;  ///< As isSolid() would say of them all together, in the plain cases.
    std::vector<Index> welded;  ///< Their weldByPosition(), with the vertices numbered through.
};

/// Turns every closed piece of the meshes, taken together, so that all its polygons and normals face outwards. A piece
/// that faces inwards throughout stays so if it lies inside another, as a cavity does, or holds one, as a room does.
WindingReport faceOutwards(std::span<Mesh* const> meshes);

}  // namespace shadelab
