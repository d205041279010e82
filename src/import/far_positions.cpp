#include "import/far_positions.hpp"

#include "import/vertex_values.hpp"

#include <algorithm>

namespace shadelab {
namespace {

bool isFar(const dvec3& point) {
    constexpr double kFar = 256;  // A float steps by 0.00003 there.
    return std::max({std::abs(point.x), std::abs(point.y), std::abs(point.z)}) > kFar;
}

}  // namespace

dvec3 originAmong(const std::vector<dvec3>& points) {
    dvec3 middle(0);
    for (int axis = 0; axis < 3 && !points.empty(); ++axis) {
        std::vector<double> values(points.size());
        std::ranges::transform(points, values.begin(),
                               [&](const dvec3& point) { return fitsFloat(point) ? point[axis] : 0; });
        std::nth_element(values.begin(), values.begin() + std::ssize(values) / 2, values.end());
        middle[axis] = values[values.size() / 2];
    }
    return isFar(middle) ? middle : dvec3(0);
}

vec3 FarPositions::round(std::size_t index, const dvec3& position) {
    const vec3 rounded = toPosition(position);
    if (isFar(position) && dvec3(rounded) != position) {
        remainders_.resize(index + 1, vec3(0));
        remainders_[index] = position - dvec3(rounded);
    }
    return rounded;
}

dvec3 FarPositions::settle(std::vector<vec3>& positions) const {
    constexpr std::size_t kSamples = 1000;
    std::vector<dvec3> sample;
    for (std::size_t i = 0; i < positions.size(); i += positions.size() / kSamples + 1)
        sample.emplace_back(positions[i]);
    const dvec3 origin = originAmong(sample);
    for (std::size_t i = 0; i < positions.size() && origin != dvec3(0); ++i) {
        positions[i] =
            toPosition(dvec3(positions[i]) - origin + dvec3(i < remainders_.size() ? remainders_[i] : vec3(0)));
    }
    return origin;
}

}  // namespace shadelab
