#pragma once

#include "base/math.hpp"

#include <vector>

namespace shadelab {

/// The middle one along each axis, if that is far from the world's origin, and else that origin.
dvec3 originAmong(const std::vector<dvec3>& points);

/// Keeps what rounding to floats takes from far positions, until it is known where the model lies.
class FarPositions {
public:
    /// For the position with that index. Throws an Error for one that is not finite.
    vec3 round(std::size_t index, const dvec3& position);
    /// Makes the rounded positions count from an origin among them, which it returns.
    dvec3 settle(std::vector<vec3>& positions) const;

private:
    std::vector<vec3> remainders_;
};

}  // namespace shadelab
