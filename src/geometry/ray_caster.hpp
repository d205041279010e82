#pragma once

#include "geometry/box_tree.hpp"

#include <optional>

namespace shadelab {

struct TriangleHit {
    Index triangle = 0;
    double t = 0;      ///< Along the ray.
    dvec3 weights{0};  ///< Barycentric, for the triangle's three vertices.
};

/// Finds where rays meet a mesh, which must outlive it. Both sides of a triangle are hit, in double
/// precision, and no ray slips between two triangles that share an edge.
class RayCaster {
public:
    explicit RayCaster(const Mesh& mesh) : mesh_(&mesh), tree_(mesh) {}

    /// Every hit with tMin <= t <= tMax, in no order.
    std::vector<TriangleHit> allHits(const Ray& ray, double tMin, double tMax) const;
    bool anyHit(const Ray& ray, double tMin, double tMax) const;
    std::optional<TriangleHit> firstHit(const Ray& ray, double tMin, double tMax) const;

private:
    /// Nearer boxes first. Stops when `onHit` returns true, and says whether it did. That may lower `tMax`.
    template <typename OnHit>
    bool visit(const Ray& ray, double tMin, const double& tMax, const OnHit& onHit) const;

    const Mesh* mesh_;
    BoxTree tree_;
};

}  // namespace shadelab
