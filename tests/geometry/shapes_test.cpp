#include "geometry/shapes.hpp"

#include "base/limits.hpp"
#include "geometry/measures.hpp"
#include "geometry/normals.hpp"
#include "geometry/ray_caster.hpp"
#include "geometry/topology.hpp"

#include <gtest/gtest.h>

#include <map>
#include <random>

namespace shadelab {
namespace {

constexpr std::array kSolids{Shape::Sphere, Shape::Icosphere, Shape::Cube, Shape::Cylinder,
                             Shape::Cone,   Shape::Torus,     Shape::Knot, Shape::Teapot};
constexpr std::array kSheets{Shape::Plane, Shape::TJunction, Shape::Corrugated, Shape::Quad};

void expectWellFormed(Shape shape, bool solid) {
    for (const int detail : {1, 2, 3, 7, 12}) {
        SCOPED_TRACE(testing::Message() << "shape " << static_cast<int>(shape) << ", detail " << detail);
        const Mesh mesh = makeShape(shape, detail);
        EXPECT_EQ(isSolid(mesh), solid);
        ASSERT_EQ(mesh.normals.size(), mesh.positions.size());
        ASSERT_EQ(mesh.uvs.size(), mesh.positions.size());
        for (const vec3& normal : mesh.normals) ASSERT_NEAR(glm::length(normal), 1, 1e-6);
        if (detail < 7) continue;
        for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
            const auto [a, b, c] = mesh.triangles[i];
            const dvec3 blended = mesh.normals[a] + mesh.normals[b] + mesh.normals[c];
            ASSERT_GT(glm::dot(blended, polygonNormal(mesh, mesh.polygonOfTriangle[i])), 0);
            const vec3 uvTurn = glm::cross(vec3(mesh.uvs[b] - mesh.uvs[a], 0), vec3(mesh.uvs[c] - mesh.uvs[a], 0));
            ASSERT_GT(uvTurn.z, 0) << "the texture is mirrored";
        }
    }
    // No shape grows faster than the square of its detail.
    constexpr int kGrowth = (kMaxDetail / 8) * (kMaxDetail / 8);
    EXPECT_LT(2 * makeShape(shape, 8).triangles.size() * kGrowth, limits::kTriangles);
    EXPECT_EQ(usesDetail(shape), makeShape(shape, 1).positions != makeShape(shape, 2).positions);
}

TEST(Shapes, AreWellFormed) {
    for (const Shape shape : kSolids) expectWellFormed(shape, true);
    for (const Shape shape : kSheets) expectWellFormed(shape, false);
}

TEST(Shapes, HaveTheAreasAndVolumesOfTheirFormulas) {
    const auto expect = [](Shape shape, double area, double volume) {
        // The error of a polygon goes with the square of its step, so two details extrapolate to the limit.
        const Mesh coarse = makeShape(shape, 16);
        const Mesh fine = makeShape(shape, 32);
        EXPECT_NEAR((4 * areaOf(fine) - areaOf(coarse)) / 3, area, 1e-4);
        EXPECT_NEAR((4 * volumeOf(fine) - volumeOf(coarse)) / 3, volume, 1e-4);
    };
    expect(Shape::Sphere, 4 * kPi, 4 * kPi / 3);
    expect(Shape::Icosphere, 4 * kPi, 4 * kPi / 3);
    expect(Shape::Cube, 24, 8);
    expect(Shape::Cylinder, 6 * kPi, 2 * kPi);
    expect(Shape::Cone, kPi * (1 + std::sqrt(5.0)), 2 * kPi / 3);
    expect(Shape::Torus, 4 * kPi * kPi * 0.7 * 0.3, 2 * kPi * kPi * 0.7 * 0.3 * 0.3);
    expect(Shape::Plane, 4, 0);
    expect(Shape::Quad, 4, 0);
}

TEST(Shapes, HaveTheStatedPolygons) {
    EXPECT_EQ(makeShape(Shape::Sphere, 5).polygonCount(), 20U * 10);
    EXPECT_EQ(makeShape(Shape::Icosphere, 5).triangles.size(), 20U * 25);
    EXPECT_EQ(makeShape(Shape::Cube, 5).polygonCount(), 6U * 25);
    EXPECT_EQ(makeShape(Shape::Quad, 5).corners.size(), 4U);
}

TEST(Shapes, NormalsAreThoseOfTheSurface) {
    for (const Shape shape : {Shape::Sphere, Shape::Icosphere}) {
        const Mesh sphere = makeShape(shape, 5);
        EXPECT_EQ(sphere.normals, sphere.positions);
    }
    // A short edge is at right angles to the sum of the normals at its ends, to the second order in its length.
    const auto meanError = [](Shape shape, int detail) {
        const Mesh mesh = makeShape(shape, detail);
        double sum = 0;
        for (const auto& [a, b, c] : mesh.triangles) {
            sum += std::abs(
                glm::dot(unit(mesh.positions[b] - mesh.positions[a]), unit(mesh.normals[a] + mesh.normals[b])));
        }
        return sum / static_cast<double>(mesh.triangles.size());
    };
    for (const Shape shape : {Shape::Torus, Shape::Knot, Shape::Teapot}) {
        EXPECT_LT(meanError(shape, 32), meanError(shape, 16) / 3) << static_cast<int>(shape);
    }
}

TEST(Teapot, HasNewellsProportions) {
    const Mesh teapot = makeShape(Shape::Teapot, 32);
    const Bounds bounds = boundsOf(teapot);
    EXPECT_LT(glm::length(bounds.center()), 1e-4);
    EXPECT_NEAR(bounds.max.y, 3.15 / 4, 1e-6);
    EXPECT_NEAR(bounds.max.z, 1, 1e-6);
    for (std::size_t i = 0; i < teapot.positions.size(); ++i) {
        const vec3& p = teapot.positions[i];
        if (std::abs(p.y) == bounds.max.y) {
            EXPECT_EQ(teapot.normals[i], vec3(0, glm::sign(p.y), 0));
        }
        if (p.x == bounds.max.x) {
            EXPECT_NEAR(p.y, (2.47 - 3.15 / 2) / 2, 0.01) << "the lip of the spout";
        }
    }
}

TEST(Corrugated, IsRidgedButItsAveragedNormalsAreParallel) {
    for (const int detail : {1, 7, kMaxDetail}) {
        const Mesh mesh = withNormals(makeShape(Shape::Corrugated, detail), NormalMode::Average, 180);
        for (Index i = 0; i < mesh.polygonCount(); ++i) {
            EXPECT_NEAR(glm::degrees(std::acos(polygonNormal(mesh, i).z)), 35, 0.1);
        }
        for (std::size_t i = 0; i < mesh.positions.size(); ++i) {
            const bool onOuterEdgeOfLip = std::abs(mesh.positions[i].x) == 1;
            EXPECT_TRUE(onOuterEdgeOfLip || glm::distance(mesh.normals[i], vec3(0, 0, 1)) < 1e-3);
        }
    }
}

TEST(TJunction, HasAVertexThatTheLargePolygonLacks) {
    const Mesh mesh = makeShape(Shape::TJunction, 1);
    ASSERT_EQ(mesh.polygonCount(), 3U);
    for (Index i = 0; i < 3; ++i) {
        int atOrigin = 0;
        for (const Index vertex : mesh.polygon(i)) atOrigin += glm::length(mesh.positions[vertex]) < 1e-3F;
        EXPECT_EQ(atOrigin, polygonCenter(mesh, i).x > 0 ? 1 : 0);
    }
    EXPECT_GT(areaOf(mesh), 4);
    EXPECT_LT(areaOf(mesh), 4.001);
}

/// Distance by triangle, from Cramer's rule on every one.
std::map<Index, double> bruteForceHits(const Mesh& mesh, const Ray& ray, double tMin, double tMax) {
    std::map<Index, double> hits;
    const auto determinant = [](const dvec3& a, const dvec3& b, const dvec3& c) {
        return glm::dot(a, glm::cross(b, c));
    };
    for (Index i = 0; i < mesh.triangles.size(); ++i) {
        const auto [a, b, c] = cornersOf(mesh, mesh.triangles[i]);
        const double whole = determinant(b - a, c - a, -ray.direction);
        const double u = determinant(ray.origin - a, c - a, -ray.direction) / whole;
        const double v = determinant(b - a, ray.origin - a, -ray.direction) / whole;
        const double t = determinant(b - a, c - a, ray.origin - a) / whole;
        if (u >= 0 && v >= 0 && u + v <= 1 && t >= tMin && t <= tMax) hits[i] = t;
    }
    return hits;
}

TEST(RayCaster, AgreesWithBruteForce) {
    const Mesh mesh = makeShape(Shape::Teapot, 5);
    const RayCaster caster(mesh);
    std::mt19937 random(5);
    std::uniform_real_distribution<double> number(-1.5, 1.5);
    std::size_t total = 0;
    for (int i = 0; i < 1000; ++i) {
        Ray ray{{number(random), number(random), number(random)}, {number(random), number(random), number(random)}};
        if (i % 2) ray.direction[i % 3] = 0;
        const double tMax = i % 5 ? kInfinity : 1;
        auto expected = bruteForceHits(mesh, ray, -0.5, tMax);
        const auto hits = caster.allHits(ray, -0.5, tMax);
        ASSERT_EQ(hits.size(), expected.size());
        EXPECT_EQ(caster.anyHit(ray, -0.5, tMax), !expected.empty());
        for (const TriangleHit& hit : hits) {
            const auto [a, b, c] = cornersOf(mesh, mesh.triangles[hit.triangle]);
            EXPECT_NEAR(hit.t, expected[hit.triangle], 1e-9);
            EXPECT_LT(glm::distance(dmat3(a, b, c) * hit.weights, ray.at(hit.t)), 1e-9);
        }
        total += hits.size();
    }
    EXPECT_GT(total, 200U);
}

TEST(RayCaster, LetsNoRayOutThroughAnEdgeOrAVertex) {
    for (const Shape shape : {Shape::Icosphere, Shape::Cube}) {
        const Mesh mesh = makeShape(shape, 8);
        const RayCaster caster(mesh);
        for (const dvec3& origin : {dvec3(0), dvec3(0.1, -0.3, 0.7)}) {
            for (const Triangle& triangle : mesh.triangles) {
                const auto [a, b, c] = cornersOf(mesh, triangle);
                for (const dvec3& target : {a, (a + b) / 2.0, b + (c - b) / 3.0}) {
                    ASSERT_TRUE(caster.anyHit({origin, target - origin}, 0, kInfinity));
                }
            }
        }
    }
}

TEST(RayCaster, FindsTheSameAtAnySizeFromAnyDistanceAndAlongABoxsSide) {
    for (const float size : {1e-20F, 1.0F, 1e20F}) {
        Mesh mesh = makeShape(Shape::Cube, 4);
        for (vec3& position : mesh.positions) position *= size;
        const RayCaster caster(mesh);
        for (const vec3& vertex : mesh.positions) {
            for (const double length : {1e-60, 1e9}) {
                const Ray down{{vertex.x, 1e6 * size, vertex.z}, {0, -length, 0}};
                const auto hit = caster.firstHit(down, 0, kInfinity);
                ASSERT_TRUE(hit);
                EXPECT_NEAR(down.at(hit->t).y / size, 1, 1e-6);
            }
        }
    }
}

TEST(RayCaster, CopesWithNothingAndWithAPileOfCopies) {
    Mesh mesh;
    const Ray ray{{0.25, 0.25, 1}, {0, 0, -1}};
    EXPECT_FALSE(RayCaster(mesh).anyHit(ray, 0, 2));
    for (int i = 0; i < 1000; ++i) addLoose(mesh, {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
    EXPECT_EQ(RayCaster(mesh).allHits(ray, 0, 1).size(), 1000U);
    EXPECT_FALSE(RayCaster(mesh).anyHit({ray.origin, dvec3(0)}, 0, 2));
}

}  // namespace
}  // namespace shadelab
