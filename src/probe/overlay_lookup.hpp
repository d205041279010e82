#pragma once

#include "world/world.hpp"

namespace shadelab {

enum class OverlayKind { Wireframe, VertexNormals, FaceNormals };

/// Whether one of its lines passes within `reach` pixels of a place in the picture, hidden or not.
bool overlayPasses(OverlayKind kind, const Scene& scene, const World& world, const Viewpoint& viewpoint, dvec2 place,
                   double reach);

}  // namespace shadelab
