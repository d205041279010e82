#pragma once

#include "geometry/mesh.hpp"

namespace shadelab {

/// True when every piece of the mesh is closed and faces outwards, so that from outside no back face can be seen.
bool isSolid(const Mesh& mesh);

/// Each polygon edge once, as two vertices. The diagonals that triangulation adds are not edges.
std::vector<std::array<Index, 2>> polygonEdges(const Mesh& mesh);

/// Reorders vertices, and with meshoptimizer polygons too, for the vertex cache. Every polygon keeps its corners and
/// its triangles.
void optimizeForDrawing(Mesh& mesh);

/// Gives a mesh whose indices are into `source`, which may be itself, the vertices that it uses, in the order of their
/// first use.
void takeVertices(Mesh& mesh, const Mesh& source);

}  // namespace shadelab
