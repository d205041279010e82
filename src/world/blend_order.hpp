#pragma once

#include "world/world.hpp"

namespace shadelab {

/// The order in which blended triangles are drawn: from far to near by their centres. Depth is cut into slices, within
/// which each instance comes whole, so that instances that mingle do not take a draw call for every triangle.
class BlendOrder {
public:
    /// The least comes first.
    using Key = std::tuple<int, double, int, double, Index>;
    struct Batch {
        int instance = 0;
        std::vector<Index> triangles;
    };

    BlendOrder(const World& world, const Viewpoint& viewpoint);

    Key keyOf(int instance, Index triangle) const;
    std::vector<Batch> batches() const;

private:
    const World& world_;
    const Viewpoint& viewpoint_;
    dvec2 depths_{kInfinity, -kInfinity};
};

}  // namespace shadelab
