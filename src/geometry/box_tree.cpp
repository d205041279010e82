#include "geometry/box_tree.hpp"

#include <algorithm>

namespace shadelab {
namespace {

struct Extent {
    vec3 min{std::numeric_limits<float>::infinity()};
    vec3 max = -min;

    void add(const Extent& other) {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }
    /// In proportion to the chance that a ray meets it.
    double area() const {
        const dvec3 size = dvec3(max) - dvec3(min);
        return size.x * size.y + size.y * size.z + size.z * size.x;
    }
};

struct Item {
    Extent box;
    Index triangle;

    vec3 middle() const { return box.min * 0.5F + box.max * 0.5F; }
};

struct Group {
    std::span<Item> items;
    Extent box;
};

Group groupOf(std::span<Item> items) {
    Group group{items, {}};
    for (const Item& item : items) group.box.add(item.box);
    return group;
}

std::array<Group, 2> splitByCount(std::span<Item> items) {
    return {groupOf(items.first(items.size() / 2)), groupOf(items.subspan(items.size() / 2))};
}

/// Across the longest side, where the halves' areas times their counts are least. A sample of the items tells where.
std::array<Group, 2> splitByArea(std::span<Item> items) {
    constexpr int kBins = 8;
    const std::size_t stride = items.size() / 128 + 1;
    Extent middles;
    for (std::size_t i = 0; i < items.size(); i += stride) middles.add({items[i].middle(), items[i].middle()});
    const int axis = longestAxis(dvec3(middles.max) - dvec3(middles.min));
    const double start = middles.min[axis];
    const double width = (middles.max[axis] - start) / kBins;
    if (!(width > 0 && width < kInfinity)) return splitByCount(items);

    struct Bin {
        Extent box;
        int count = 0;

        double costWith(const Bin& other) {
            box.add(other.box);
            count += other.count;
            return box.area() * count;
        }
    };
    std::array<Bin, kBins> bins;
    for (std::size_t i = 0; i < items.size(); i += stride) {
        Bin& bin = bins[std::min(static_cast<int>((items[i].middle()[axis] - start) / width), kBins - 1)];
        bin.box.add(items[i].box);
        ++bin.count;
    }
    std::array<double, kBins - 1> costs{};  // Of a cut after each bin.
    Bin below;
    Bin above;
    for (int i = 0; i < kBins - 1; ++i) {
        costs[i] += below.costWith(bins[i]);
        costs[kBins - 2 - i] += above.costWith(bins[kBins - 1 - i]);
    }
    const double cut =
        start + width * static_cast<double>(std::min_element(costs.begin(), costs.end()) - costs.begin() + 1);
    const auto second =
        std::partition(items.begin(), items.end(), [&](const Item& item) { return item.middle()[axis] < cut; });
    if (second == items.begin() || second == items.end()) return splitByCount(items);
    return {groupOf({items.begin(), second}), groupOf({second, items.end()})};
}

BoxTree::Link addNode(BoxTree& tree, const Group& whole, std::size_t leafSize, int level) {
    std::array<Group, BoxTree::kWidth> children{whole};
    const auto needToSplit = [&](const Group& group) { return group.items.size() > leafSize ? group.box.area() : -1; };
    for (int count = 1; count < BoxTree::kWidth; ++count) {
        Group& widest = *std::ranges::max_element(children, {}, needToSplit);
        if (widest.items.size() <= leafSize) break;
        // Halving the count ends any tree within 32 more levels.
        const auto halves = level < BoxTree::kMostLevels - 32 ? splitByArea(widest.items) : splitByCount(widest.items);
        widest = halves[0];
        children[count] = halves[1];
    }
    const auto self = static_cast<Index>(tree.nodes.size());
    tree.nodes.emplace_back();
    for (int i = 0; i < BoxTree::kWidth; ++i) {
        const auto& [items, box] = children[i];
        BoxTree::Link link{static_cast<Index>(tree.order.size()), static_cast<Index>(items.size())};
        if (items.size() > leafSize) {
            link = addNode(tree, children[i], leafSize, level + 1);
        } else {
            for (const Item& item : items) tree.order.push_back(item.triangle);
        }
        BoxTree::Node& node = tree.nodes[self];
        node.children[i] = link;
        for (int axis = 0; axis < 3; ++axis) {
            node.sides[axis][i] = box.min[axis];
            node.sides[axis + 3][i] = box.max[axis];
        }
    }
    return {self, 0};
}

}  // namespace

BoxTree::BoxTree(const Mesh& mesh) {
    std::vector<Item> items;
    items.reserve(mesh.triangles.size());
    for (const Triangle& triangle : mesh.triangles) {
        Item& item = items.emplace_back(Item{{}, static_cast<Index>(items.size())});
        for (const Index vertex : triangle) item.box.add({mesh.positions[vertex], mesh.positions[vertex]});
    }
    order.reserve(items.size());
    // Small leaves are quicker to search, and large ones to build.
    addNode(*this, groupOf(items), items.size() < 100'000 ? 2 : 8, 0);
}

}  // namespace shadelab
