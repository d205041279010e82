#pragma once

#include "geometry/mesh.hpp"

namespace shadelab {

enum class NormalMode {
    Auto,     ///< The mesh's own normals, and averaged ones wherever it has none.
    Average,  ///< The normalized sum of the unit normals of the polygons that meet at a position.
    Face,     ///< Each polygon's own normal.
};

/// The mesh with a unit normal at every vertex, split where a position needs several. Averaging leaves out polygons
/// more than `creaseDegrees` from the corner's own. Polygons and triangles keep their order.
/// `welded` is its weldByPosition(), if that is known.
Mesh withNormals(Mesh mesh, NormalMode mode, double creaseDegrees, std::vector<Index> welded = {});

/// The same in place of the normals that it lacks, by a group for each polygon: only those of one group are averaged,
/// and group 0 is flat.
Mesh withNormalsByGroup(Mesh mesh, std::span<const Index> groups);

}  // namespace shadelab
