#pragma once

#include "geometry/ray_caster.hpp"

#include <memory>

namespace shadelab {

enum class Seams {
    Watertight,
    Quick,  ///< Very rarely, a ray slips between two triangles. Among a pixel's many, that does not show.
};

/// Finds where rays meet a mesh, which must outlive it. Safe on any number of threads.
class Intersector {
public:
    virtual ~Intersector() = default;
    virtual std::optional<TriangleHit> firstHit(const Ray& ray, double tMin, double tMax) const = 0;
    virtual bool anyHit(const Ray& ray, double tMin, double tMax) const = 0;
};

std::unique_ptr<Intersector> ownIntersector(const Mesh& mesh);
/// Null in a build without Embree, and if it cannot run. It reads four bytes past the last vertex that is used.
std::unique_ptr<Intersector> embreeIntersector(const Mesh& mesh, Seams seams);

}  // namespace shadelab
