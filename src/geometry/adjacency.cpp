#include "geometry/adjacency.hpp"

#include <meshoptimizer.h>

namespace shadelab {

std::vector<Index> weldByPosition(const Mesh& mesh) {
    // meshoptimizer compares bytes, and adding zero turns -0 into +0.
    std::vector<vec3> positions = mesh.positions;
    for (vec3& position : positions) position += 0.0F;
    const std::size_t count = positions.size();
    std::vector<Index> welded(count);
    meshopt_generateVertexRemap(welded.data(), nullptr, count, positions.data(), count, sizeof(vec3));

    // It numbers the distinct positions in the order that they first appear.
    std::vector<Index> firstVertex;
    for (Index vertex = 0; vertex < count; ++vertex) {
        if (welded[vertex] == firstVertex.size()) firstVertex.push_back(vertex);
        welded[vertex] = firstVertex[welded[vertex]];
    }
    return welded;
}

}  // namespace shadelab
