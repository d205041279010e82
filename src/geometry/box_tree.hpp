#pragma once

#include "geometry/mesh.hpp"

namespace shadelab {

/// A bounding volume hierarchy over a mesh's triangles, with four children to a node.
struct BoxTree {
    static constexpr int kWidth = 4;
    static constexpr int kMostLevels = 72;
    /// One number for each child, side by side, so that the compiler can test all their boxes at once.
    using Lanes = std::array<float, kWidth>;

    struct Link {
        Index first;  ///< A leaf's first entry in `order`, or else a node.
        Index count;  ///< Of a leaf's triangles; 0 for a node.
    };

    /// A place that no child takes has a box that is inside out.
    struct Node {
        std::array<Lanes, 6> sides;  ///< The least x, y and z, and then the greatest.
        std::array<Link, kWidth> children;
    };

    explicit BoxTree(const Mesh& mesh);

    std::vector<Node> nodes;   ///< The root is first.
    std::vector<Index> order;  ///< The triangles, leaf by leaf.
};

}  // namespace shadelab
