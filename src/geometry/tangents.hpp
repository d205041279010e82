#pragma once

#include "geometry/mesh.hpp"

namespace shadelab {

/// Gives a tangent to each vertex that has none, by the rules of MikkTSpace, which glTF names: the mean, weighed by
/// angle, over the corners that have the same position, normal, texture coordinates and handedness. So a vertex on the
/// axis of a mirrored texture becomes two. The mesh must have normals and texture coordinates.
void addTangents(Mesh& mesh);

}  // namespace shadelab
