#pragma once

#include "probe/pick.hpp"

namespace shadelab {

/// The polygons that meet at one vertex. All vectors are unit, and in the world.
struct VertexFan {
    struct Face {
        dvec3 normal{0};
        std::array<dvec3, 2> edges{};  ///< From the vertex to the next corner, and to the one before.
        bool counted = true;           ///< It lies within the crease angle of the polygon that was hit.

        /// Halfway between the edges.
        dvec3 inwards() const { return unit(glm::cross(normal, edges[0] - edges[1])); }
    };

    std::vector<Face> faces;
    dvec3 normalInUse{0};

    /// Of the normals that count.
    dvec3 sum() const;
};

VertexFan fanNearest(const Scene& scene, const World& world, const SurfaceHit& hit);

}  // namespace shadelab
