#pragma once

#include <optional>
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
    std::optional<TriangleHit> firstHit(const Ray& ray, double tMin, double tMax) const;

private:
    /// An inner node's first child follows it.
    struct Node {
        vec3 min{0};
        Index link = 0;  ///< A leaf's first entry in `order_`, or an inner node's second child.
        vec3 max{0};
        Index count = 0;  ///< Of a leaf's triangles; 0 in an inner node.
    };
    struct Centroid;
    class Query;

    void build(std::span<Centroid> centroids, int depth);
    /// Nearer boxes first. Stops, and returns true, when `onHit` does.
    template <typename OnHit>
    bool visit(const Query& query, const OnHit& onHit) const;

    const Mesh* mesh_;
    std::vector<Node> nodes_;
    std::vector<Index> order_;  ///< The triangles, leaf by leaf.
};

}  // namespace shadelab
