#pragma once

#include "geometry/mesh.hpp"

namespace shadelab {

struct TriangleHit {
    Index triangle = 0;
    double t = 0;      ///< Along the ray.
    dvec3 weights{0};  ///< Barycentric, for the triangle's three vertices.
};

/// A bounding volume hierarchy over a mesh, which must outlive it. Both sides of a triangle are hit, in double
/// precision, and no ray slips between two triangles that share an edge.
class RayCaster {
public:
    explicit RayCaster(const Mesh& mesh);

    /// Every hit with tMin <= t <= tMax, in no order.
    std::vector<TriangleHit> allHits(const Ray& ray, double tMin, double tMax) const;
    bool anyHit(const Ray& ray, double tMin, double tMax) const;

private:
    const Mesh* mesh_;
};

}  // namespace shadelab
