#include "world/blend_order.hpp"

#include <algorithm>

namespace shadelab {

BlendOrder::BlendOrder(const World& world, const Viewpoint& viewpoint) : world_(world), viewpoint_(viewpoint) {
    for (const Instance& instance : world.instances) {
        if (!instance.blended()) continue;
        for (const dvec3& corner : instance.corners()) {
            depths_ = {std::min(depths_.x, viewpoint.depthOf(corner)), std::max(depths_.y, viewpoint.depthOf(corner))};
        }
    }
}

BlendOrder::Key BlendOrder::keyOf(int instance, Index triangle) const {
    constexpr double kSlices = 64;
    const Instance& placed = world_.instances[instance];
    const Mesh& mesh = placed.geometry->mesh;
    const auto depthOf = [&](const dvec3& point) {
        return viewpoint_.depthOf(transformPoint(placed.worldFromObject, point));
    };
    dvec3 sum(0);
    for (const Index vertex : mesh.triangles[triangle]) sum += dvec3(mesh.positions[vertex]);
    const double depth = depthOf(sum / 3.0);
    const double share = (depths_.y - depth) / (depths_.y - depths_.x);
    return {share > 0 ? static_cast<int>(kSlices * std::min(share, 1.0)) : 0,
            -depthOf(placed.geometry->bounds.center()), instance, -depth, triangle};
}

std::vector<BlendOrder::Batch> BlendOrder::batches() const {
    std::vector<Key> keys;
    for (int i = 0; i < std::ssize(world_.instances); ++i) {
        const Instance& instance = world_.instances[i];
        if (!instance.blended() || instance.leastAlphaSeen() > 1) continue;
        for (Index triangle = 0; triangle < instance.geometry->mesh.triangles.size(); ++triangle)
            keys.push_back(keyOf(i, triangle));
    }
    std::sort(keys.begin(), keys.end());
    std::vector<Batch> batches;
    for (const auto& [slice, middle, instance, depth, triangle] : keys) {
        if (batches.empty() || batches.back().instance != instance) batches.push_back({instance});
        batches.back().triangles.push_back(triangle);
    }
    return batches;
}

}  // namespace shadelab
