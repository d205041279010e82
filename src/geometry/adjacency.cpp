#include "geometry/adjacency.hpp"

#include "geometry/numbering.hpp"

namespace shadelab {

std::vector<Index> weldByPosition(std::vector<vec3> positions) {
    for (vec3& position : positions) position += 0.0F;  // Turns -0 into +0.
    const Numbering numbering = numberDistinct(positions);
    return gather(numbering.firsts, numbering.numbers);
}

}  // namespace shadelab
