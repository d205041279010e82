#pragma once

#include "geometry/mesh.hpp"

#include <numeric>

namespace shadelab {

/// For each vertex, the first vertex with the same position. This joins what seams and triangle soups keep apart.
std::vector<Index> weldByPosition(std::vector<vec3> positions);
inline std::vector<Index> weldByPosition(const Mesh& mesh) {
    return weldByPosition(mesh.positions);
}

/// A list for each vertex, all in one array, made in linear time.
template <typename Item>
class VertexLists {
public:
    /// `produce(add)` is run twice and must call `add(vertex, item)` the same way each time.
    template <typename Produce>
    VertexLists(std::size_t vertexCount, const Produce& produce) : starts_(vertexCount + 2) {
        produce([&](Index vertex, const Item&) { ++starts_[vertex + 2]; });
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        items_.resize(starts_.back());
        produce([&](Index vertex, const Item& item) { items_[starts_[vertex + 1]++] = item; });
    }

    std::span<Item> of(Index vertex) { return {items_.data() + starts_[vertex], items_.data() + starts_[vertex + 1]}; }

private:
    std::vector<Index> starts_;
    std::vector<Item> items_;
};

}  // namespace shadelab
