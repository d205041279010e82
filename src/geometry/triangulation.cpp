#include "geometry/triangulation.hpp"

#include <algorithm>
#include <numeric>

namespace shadelab {
namespace {

constexpr std::int64_t kStepsPerCorner = 500;

using Corners = std::array<dvec2, 3>;

struct Box {
    dvec2 min{kInfinity};
    dvec2 max{-kInfinity};
};

bool touches(const Corners& triangle, const Box& box) {
    for (int axis = 0; axis < 2; ++axis) {
        const auto [low, high] = std::minmax({triangle[0][axis], triangle[1][axis], triangle[2][axis]});
        if (high < box.min[axis] || low > box.max[axis]) return false;
    }
    for (int i = 0; i < 3; ++i) {
        const dvec2& from = triangle[i];
        const dvec2& to = triangle[(i + 1) % 3];
        const dvec2 innermost(to.y > from.y ? box.min.x : box.max.x, to.x > from.x ? box.max.y : box.min.y);
        if (turn(from, to, innermost) < 0) return false;
    }
    return true;
}

class EarClipper {
public:
    explicit EarClipper(std::span<const dvec2> outline)
        : points_(outline), ring_(outline.size()), stepsLeft_(kStepsPerCorner * std::ssize(outline)) {
        const auto count = static_cast<Index>(outline.size());
        for (Index i = 0; i < count; ++i) {
            ring_[i] = {.previous = (i + count - 1) % count, .next = (i + 1) % count};
            if (!isConvex(i)) dents_.push_back(i);
        }
        boxes_.resize(dents_.size());
        buildTree(0, dents_.size());
    }

    std::vector<Triangle> run() {
        std::size_t clippedBefore = 0;
        do {  // Again, because a dent that spoilt an ear may have been clipped since.
            clippedBefore = triangles_.size();
            clipEars();
        } while (triangles_.size() > clippedBefore);
        for (Index i = ring_[first_].next; ring_[i].next != first_; i = ring_[i].next) {
            triangles_.push_back({first_, i, ring_[i].next});
        }
        return std::move(triangles_);
    }

private:
    struct Link {
        Index previous = 0;
        Index next = 0;
        std::size_t turnInQueue = 0;
        bool clipped = false;
    };

    Corners earAt(Index i) const { return {points_[ring_[i].previous], points_[i], points_[ring_[i].next]}; }
    bool isConvex(Index i) const {
        const Corners ear = earAt(i);
        return turn(ear[0], ear[1], ear[2]) > 0;
    }

    /// A k-d tree in place: each range's middle entry is its node.
    void buildTree(std::size_t begin, std::size_t end) {
        if (begin == end) return;
        const std::size_t middle = std::midpoint(begin, end);
        Box& box = boxes_[middle];
        for (std::size_t i = begin; i < end; ++i) {
            box = {glm::min(box.min, points_[dents_[i]]), glm::max(box.max, points_[dents_[i]])};
        }
        const int axis = box.max.x - box.min.x > box.max.y - box.min.y ? 0 : 1;
        std::nth_element(dents_.data() + begin, dents_.data() + middle, dents_.data() + end,
                         [&](Index a, Index b) { return points_[a][axis] < points_[b][axis]; });
        buildTree(begin, middle);
        buildTree(middle + 1, end);
    }

    bool holdsDent(const Corners& ear, std::size_t begin, std::size_t end) {
        const std::size_t middle = std::midpoint(begin, end);
        --stepsLeft_;
        if (begin == end || !touches(ear, boxes_[middle])) return false;
        const Index dent = dents_[middle];
        const dvec2& point = points_[dent];
        // An outline that reaches a hole by a slit passes some points twice.
        const bool isOwnCorner = point == ear[0] || point == ear[1] || point == ear[2];
        if (!ring_[dent].clipped && !isOwnCorner && touches(ear, {point, point})) return true;
        return holdsDent(ear, begin, middle) || holdsDent(ear, middle + 1, end);
    }

    /// Only the neighbours of a clipped ear change. They go to the back of the queue, which keeps ears small.
    void clipEars() {
        std::vector<Index> queue;
        const auto enqueue = [&](Index i) {
            ring_[i].turnInQueue = queue.size();
            queue.push_back(i);
        };
        for (Index i = first_; queue.empty() || i != first_; i = ring_[i].next) enqueue(i);
        for (std::size_t at = 0; at < queue.size() && triangles_.size() + 3 < ring_.size() && --stepsLeft_ > 0; ++at) {
            const Index i = queue[at];
            Link& link = ring_[i];
            if (link.turnInQueue != at || !isConvex(i) || holdsDent(earAt(i), 0, dents_.size())) continue;
            triangles_.push_back({link.previous, i, link.next});
            link.clipped = true;
            ring_[link.previous].next = link.next;
            ring_[link.next].previous = link.previous;
            first_ = link.next;
            enqueue(link.previous);
            enqueue(link.next);
        }
    }

    std::span<const dvec2> points_;
    std::vector<Link> ring_;
    Index first_ = 0;
    std::vector<Index> dents_;  ///< The corners that are not convex. Only they can spoil an ear.
    std::vector<Box> boxes_;
    std::vector<Triangle> triangles_;
    std::int64_t stepsLeft_;
};

}  // namespace

std::vector<Triangle> triangulate(std::span<const dvec2> outline) {
    return EarClipper(outline).run();
}

}  // namespace shadelab
