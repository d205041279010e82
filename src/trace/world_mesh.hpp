#pragma once

#include "trace/intersector.hpp"
#include "world/world.hpp"

namespace shadelab {

/// A place on a world's surfaces.
struct WorldHit {
    int instance = 0;
    TriangleHit own;  ///< In the instance's mesh.
    dvec3 position{0};
    dvec3 normal{0};  ///< Blended, and unit.
    dvec3 face{0};    ///< The triangle's own, on the same side.
    double area = 0;
    double clearance = 0;  ///< How far off the triangle a ray must start, for single precision.
};

/// All of a world's triangles as one mesh, for rays.
class WorldMesh {
public:
    /// Worlds with the same meshes in the same places share one, for as long as anything holds it.
    static std::shared_ptr<const WorldMesh> of(const World& world, Seams seams);
    /// The same, but null where it would have to be made.
    static std::shared_ptr<const WorldMesh> existing(const World& world, Seams seams);

    WorldMesh(const World& world, Seams seams);

    std::optional<WorldHit> firstHit(const Ray& ray, double tMin, double tMax) const;
    bool anyHit(const Ray& ray, double tMin, double tMax) const {
        return intersector_->anyHit({ray.origin - middle, ray.direction}, tMin, tMax);
    }
    WorldHit pointOn(int instance, const TriangleHit& own) const;

    dvec3 middle{0};  ///< The mesh's positions count from here, which keeps those of a far scene exact.
    Mesh mesh;

private:
    struct Part {
        std::shared_ptr<const Geometry> geometry;
        dmat4 worldFromObject;
        Index firstTriangle;
    };

    /// What is worth keeping of a triangle.
    struct Face {
        vec3 normal;
        float area;
        float clearance;
        int part;
        bool flat;  ///< Its vertices' normals are its own.
    };

    Face faceOf(const Triangle& triangle) const;
    bool suits(const World& world) const;

    Seams seams_;
    std::vector<Part> parts_;
    std::vector<Face> faces_;
    std::unique_ptr<Intersector> intersector_;
};

}  // namespace shadelab
