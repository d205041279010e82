#include "geometry/ray_caster.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace shadelab {

struct RayCaster::Centroid {
    vec3 position;
    Index triangle;
};

/// The watertight test of Woop, Benthin and Wald (2013): space is sheared so that the ray is an axis, and there two
/// triangles compute the same number, with opposite signs, for the edge that they share.
class RayCaster::Query {
public:
    Query(const Ray& ray, double tMin, double tMax)
        : ray_(ray), tMin_(tMin), tMax_(tMax), z_(longestAxis(ray.direction)), x_((z_ + 1) % 3), y_((z_ + 2) % 3) {
        for (int axis = 0; axis < 3; ++axis) inverse_[axis] = ray.direction[axis] == 0 ? 0 : 1 / ray.direction[axis];
        shear_ = dvec2(ray.direction[x_], ray.direction[y_]) * inverse_[z_];
    }

    bool touches(const Node& node) const {
        if (inverse_[z_] == 0) return false;
        double enter = tMin_;
        double leave = tMax_;
        for (int axis = 0; axis < 3; ++axis) {
            const double below = node.min[axis] - ray_.origin[axis];
            const double above = node.max[axis] - ray_.origin[axis];
            if (inverse_[axis] == 0) {
                if (below > 0 || above < 0) return false;
                continue;
            }
            enter = std::max(enter, std::min(below * inverse_[axis], above * inverse_[axis]));
            leave = std::min(leave, std::max(below * inverse_[axis], above * inverse_[axis]));
        }
        // Rounding must never lose a box that the ray only grazes.
        return enter - leave <= 1e-12 * std::abs(leave);
    }

    std::optional<TriangleHit> hit(const Mesh& mesh, Index triangle) const {
        const dvec3 a = sheared(mesh.positions[mesh.triangles[triangle][0]]);
        const dvec3 b = sheared(mesh.positions[mesh.triangles[triangle][1]]);
        const dvec3 c = sheared(mesh.positions[mesh.triangles[triangle][2]]);
        const dvec3 areas(edge(b, c), edge(c, a), edge(a, b));
        const auto [least, most] = std::minmax({areas.x, areas.y, areas.z});
        const double total = areas.x + areas.y + areas.z;
        if ((least < 0 && most > 0) || total == 0) return std::nullopt;
        const dvec3 weights = areas / total;
        const double t = glm::dot(weights, dvec3(a.z, b.z, c.z));
        if (t >= tMin_ && t <= tMax_) return TriangleHit{triangle, t, weights};
        return std::nullopt;
    }

private:
    dvec3 sheared(const vec3& position) const {
        const dvec3 p = dvec3(position) - ray_.origin;
        return {p[x_] - shear_.x * p[z_], p[y_] - shear_.y * p[z_], p[z_] * inverse_[z_]};
    }

    /// Comparing first keeps the sign symmetric where the compiler fuses a multiplication with the subtraction.
    static double edge(const dvec3& from, const dvec3& to) {
        const double left = from.x * to.y;
        const double right = from.y * to.x;
        return left == right ? 0 : left - right;
    }

    Ray ray_;
    double tMin_;
    double tMax_;
    int z_;
    int x_;
    int y_;
    dvec3 inverse_{0};  ///< Of the direction; 0 on an axis that the ray does not move along.
    dvec2 shear_{0};
};

RayCaster::RayCaster(const Mesh& mesh) : mesh_(&mesh) {
    std::vector<Centroid> centroids;
    centroids.reserve(mesh.triangles.size());
    for (const Triangle& triangle : mesh.triangles) {
        vec3 centroid(0);
        for (const Index vertex : triangle) centroid += mesh.positions[vertex] * (1.0F / 3);
        centroids.push_back({centroid, static_cast<Index>(centroids.size())});
    }
    order_.reserve(centroids.size());
    nodes_.reserve(centroids.size() / 2);
    if (!centroids.empty()) build(centroids, 0);
}

void RayCaster::build(std::span<Centroid> centroids, int depth) {
    constexpr std::size_t kLeafSize = 8;
    constexpr int kDeepestSpatialSplit = 40;
    constexpr float kHuge = std::numeric_limits<float>::infinity();
    vec3 min(kHuge);
    vec3 max(-kHuge);
    const auto include = [&](const vec3& point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    };

    if (centroids.size() <= kLeafSize) {
        const auto first = static_cast<Index>(order_.size());
        for (const Centroid& centroid : centroids) {
            order_.push_back(centroid.triangle);
            for (const Index vertex : mesh_->triangles[centroid.triangle]) include(mesh_->positions[vertex]);
        }
        nodes_.push_back({min, first, max, static_cast<Index>(centroids.size())});
        return;
    }

    // Halving space builds fastest. Where that gets nowhere, halving the count bounds the depth.
    for (const Centroid& centroid : centroids) include(centroid.position);
    const int axis = longestAxis(dvec3(max) - dvec3(min));
    const float plane = min[axis] / 2 + max[axis] / 2;
    auto middle = std::partition(centroids.begin(), centroids.end(),
                                 [&](const Centroid& centroid) { return centroid.position[axis] < plane; });
    if (middle == centroids.begin() || middle == centroids.end() || depth > kDeepestSpatialSplit) {
        middle = centroids.begin() + std::ssize(centroids) / 2;
    }

    const std::size_t self = nodes_.size();
    nodes_.emplace_back();
    build({centroids.begin(), middle}, depth + 1);
    const auto second = static_cast<Index>(nodes_.size());
    build({middle, centroids.end()}, depth + 1);
    const Node& a = nodes_[self + 1];
    const Node& b = nodes_[second];
    nodes_[self] = {glm::min(a.min, b.min), second, glm::max(a.max, b.max), 0};
}

template <typename OnHit>
bool RayCaster::visit(Index node, const Query& query, const OnHit& onHit) const {
    const Node& here = nodes_[node];
    if (!query.touches(here)) return false;
    if (here.count == 0) return visit(node + 1, query, onHit) || visit(here.link, query, onHit);
    for (const Index triangle : std::span(order_).subspan(here.link, here.count)) {
        if (const auto hit = query.hit(*mesh_, triangle); hit && onHit(*hit)) return true;
    }
    return false;
}

std::vector<TriangleHit> RayCaster::allHits(const Ray& ray, double tMin, double tMax) const {
    std::vector<TriangleHit> hits;
    const auto collect = [&](const TriangleHit& hit) {
        hits.push_back(hit);
        return false;
    };
    if (!nodes_.empty()) visit(0, Query(ray, tMin, tMax), collect);
    return hits;
}

bool RayCaster::anyHit(const Ray& ray, double tMin, double tMax) const {
    return !nodes_.empty() && visit(0, Query(ray, tMin, tMax), [](const TriangleHit&) { return true; });
}

}  // namespace shadelab
