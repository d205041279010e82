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
        // A huge number stands for infinity, which times 0 would be no number.
        for (int axis = 0; axis < 3; ++axis)
            inverse_[axis] = ray.direction[axis] == 0 ? 1e200 : 1 / ray.direction[axis];
        shear_ = dvec2(ray.direction[x_], ray.direction[y_]) * inverse_[z_];
    }

    bool pointsNowhere() const { return ray_.direction[z_] == 0; }
    void endAt(double t) { tMax_ = t; }
    bool reaches(double t) const { return t - tMax_ <= 1e-12 * std::abs(t); }

    /// Where the ray enters a box, or infinity if it misses it.
    double entryInto(const Node& node) const {
        // A ray that runs along a box's side must count as inside it.
        const dvec3 below = (dvec3(node.min) - ray_.origin - 1e-100) * inverse_;
        const dvec3 above = (dvec3(node.max) - ray_.origin + 1e-100) * inverse_;
        const double enter = std::max(tMin_, largestOf(glm::min(below, above)));
        const double leave = std::min(tMax_, -largestOf(-glm::max(below, above)));
        // Rounding must never lose a box that the ray only grazes.
        return enter - leave <= 1e-12 * std::abs(leave) ? enter : kInfinity;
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
    dvec3 inverse_{0};  ///< Of the direction.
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
    // Small leaves are quicker to search, and large ones to build.
    const std::size_t leafSize = mesh_->triangles.size() < 100'000 ? 2 : 8;
    constexpr int kDeepestSpatialSplit = 40;
    constexpr float kHuge = std::numeric_limits<float>::infinity();
    vec3 min(kHuge);
    vec3 max(-kHuge);
    const auto include = [&](const vec3& point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    };

    if (centroids.size() <= leafSize) {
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
bool RayCaster::visit(const Query& query, const OnHit& onHit) const {
    struct Visit {
        Index node;
        double entry;
    };
    if (nodes_.empty() || query.pointsNowhere()) return false;
    std::array<Visit, 80> stack;  // Deeper than any tree: see kDeepestSpatialSplit.
    std::size_t waiting = 0;
    for (stack[waiting++] = {0, query.entryInto(nodes_[0])}; waiting > 0;) {
        const Visit next = stack[--waiting];
        if (next.entry == kInfinity || !query.reaches(next.entry)) continue;
        const Node& here = nodes_[next.node];
        if (here.count == 0) {
            Visit nearer{next.node + 1, query.entryInto(nodes_[next.node + 1])};
            Visit farther{here.link, query.entryInto(nodes_[here.link])};
            if (farther.entry < nearer.entry) std::swap(nearer, farther);
            if (farther.entry != kInfinity) stack[waiting++] = farther;
            stack[waiting++] = nearer;
            continue;
        }
        for (const Index triangle : std::span(order_).subspan(here.link, here.count)) {
            if (const auto hit = query.hit(*mesh_, triangle); hit && onHit(*hit)) return true;
        }
    }
    return false;
}

std::optional<TriangleHit> RayCaster::firstHit(const Ray& ray, double tMin, double tMax) const {
    std::optional<TriangleHit> first;
    Query query(ray, tMin, tMax);
    visit(query, [&](const TriangleHit& hit) {
        first = hit;
        query.endAt(hit.t);
        return false;
    });
    return first;
}

std::vector<TriangleHit> RayCaster::allHits(const Ray& ray, double tMin, double tMax) const {
    std::vector<TriangleHit> hits;
    const auto collect = [&](const TriangleHit& hit) {
        hits.push_back(hit);
        return false;
    };
    visit(Query(ray, tMin, tMax), collect);
    return hits;
}

bool RayCaster::anyHit(const Ray& ray, double tMin, double tMax) const {
    return visit(Query(ray, tMin, tMax), [](const TriangleHit&) { return true; });
}

}  // namespace shadelab
