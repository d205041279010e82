#include "geometry/measures.hpp"
#include "geometry/normals.hpp"
#include "geometry/numbering.hpp"
#include "geometry/shapes.hpp"
#include "geometry/topology.hpp"
#include "geometry/winding.hpp"

#include <gtest/gtest.h>

#ifdef SHADELAB_HAS_MESHOPTIMIZER
#include <meshoptimizer.h>
#endif

#include <algorithm>
#include <random>
#include <set>

namespace shadelab {
namespace {

void expectFilled(std::vector<vec3> outline, double area, int rotations) {
    for (int i = 0; i < 2 * rotations; ++i) {
        Mesh mesh;
        ASSERT_TRUE(addLoose(mesh, outline));
        EXPECT_NEAR(areaOf(mesh), area, area * 1e-6);
        EXPECT_EQ(mesh.triangles.size(), outline.size() - 2);
        EXPECT_EQ(mesh.polygonOfTriangle.size(), mesh.triangles.size());
        std::rotate(outline.begin(), outline.begin() + 1, outline.end());
        if (i + 1 == rotations) std::reverse(outline.begin(), outline.end());
    }
}

TEST(AddPolygon, FansAConvexPolygonAndDropsRepeatedCorners) {
    Mesh mesh;
    addLoose(mesh, {{0, 0, 0}, {2, 0, 0}, {2, 0, 0}, {2, 2, 0}, {0, 2, 0}, {0, 0, 0}});
    EXPECT_EQ(mesh.triangles, (std::vector<Triangle>{{0, 1, 3}, {0, 3, 4}}));
    EXPECT_EQ(polygonCenter(mesh, 0), dvec3(1, 1, 0));
    EXPECT_EQ(polygonNormal(mesh, 0), dvec3(0, 0, 1));
    mesh.positions.emplace_back(9);
    EXPECT_EQ(boundsOf(mesh), (Bounds{{0, 0, 0}, {2, 2, 0}}));
}

TEST(AddPolygon, RefusesLinesAtEveryScale) {
    for (const float s : {1e-30F, 1.0F, 1e30F}) {
        Mesh mesh;
        EXPECT_FALSE(addLoose(mesh, {vec3(0), vec3(0.1, 0.2, 0.3) * s, vec3(0.3, 0.6, 0.9) * s}));
        EXPECT_FALSE(addLoose(mesh, {vec3(s), vec3(s), vec3(s)}));
        EXPECT_FALSE(addLoose(mesh, {vec3(0), {s, 0, 0}, {0, NAN, 0}}));
        EXPECT_TRUE(mesh.corners.empty());
        EXPECT_TRUE(addLoose(mesh, {vec3(0), {s, 0, 0}, {0, s / 1e5F, 0}}));
    }
}

TEST(AddPolygon, FillsConcaveOutlinesFromAnyCorner) {
    expectFilled({{0, 0, 0}, {2, 1, 0}, {4, 0, 0}, {2, 3, 0}}, 4, 4);
    expectFilled({{0, 0, 0}, {0, 1, 0}, {0, 2, 0}, {0, 2, 1}, {0, 1, 1}, {0, 1, 2}, {0, 0, 2}, {0, 0, 1}}, 3, 8);
    const std::vector<vec3> frame{{0, 0, 0}, {3, 0, 0}, {3, 0, 3}, {0, 0, 3}, {0, 0, 0},
                                  {1, 0, 1}, {1, 0, 2}, {2, 0, 2}, {2, 0, 1}, {1, 0, 1}};
    expectFilled(frame, 8, 10);
}

TEST(AddPolygon, FillsRandomStars) {
    std::mt19937 random(2);
    std::uniform_real_distribution<double> radius(0.1, 1);
    for (const int count : {5, 6, 9, 30, 200, 5000}) {
        std::vector<double> radii(count);
        for (double& r : radii) r = radius(random);
        const double step = 2 * kPi / count;
        std::vector<vec3> outline;
        double area = 0;
        for (int i = 0; i < count; ++i) {
            outline.emplace_back(radii[i] * std::cos(i * step), radii[i] * std::sin(i * step), 0);
            area += radii[i] * radii[(i + 1) % count] * std::sin(step) / 2;
        }
        expectFilled(outline, area, 2);
    }
}

TEST(AddPolygon, FillsAHugeSaw) {
    constexpr int kTeeth = 20'000;
    std::vector<vec3> outline{{2 * kTeeth, 0, 0}, {0, 0, 0}};
    for (int x = 0; x <= 2 * kTeeth; ++x) outline.emplace_back(x, 1 + x % 2, 0);
    expectFilled(outline, 3 * kTeeth, 1);
}

TEST(AddPolygon, CoversAScribbleWithSomeTriangles) {
    std::mt19937 random(3);
    std::vector<vec3> outline(20'000);
    for (vec3& corner : outline) corner = vec3(random() % 1000, random() % 1000, 0);
    Mesh mesh;
    ASSERT_TRUE(addLoose(mesh, outline));
    EXPECT_FALSE(mesh.triangles.empty());
    EXPECT_LE(mesh.triangles.size(), outline.size() - 2);
}

/// The definition, corner against corner.
void expectAveraged(const Mesh& before, double crease) {
    const Mesh mesh = withNormals(before, NormalMode::Average, crease);
    std::vector<std::pair<vec3, dvec3>> corners;
    for (Index polygon = 0; polygon < before.polygonCount(); ++polygon) {
        for (const Index v : before.polygon(polygon)) {
            corners.emplace_back(before.positions[v], polygonNormal(before, polygon));
        }
    }
    const double leastCosine = std::cos(glm::radians(crease));
    for (std::size_t i = 0; i < corners.size(); ++i) {
        dvec3 sum(0);
        for (const auto& [position, normal] : corners) {
            if (position == corners[i].first && glm::dot(normal, corners[i].second) >= leastCosine) sum += normal;
        }
        ASSERT_LT(glm::distance(dvec3(mesh.normals[mesh.corners[i]]), unit(sum)), 1e-6) << crease;
    }
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        ASSERT_EQ(cornersOf(mesh, mesh.triangles[i]), cornersOf(before, before.triangles[i]));
    }
}

TEST(Normals, FollowTheDefinitionAtAnyCreaseAngle) {
    for (const double crease : {7.0, 33.0, 61.0, 125.0}) {
        expectAveraged(makeShape(Shape::Teapot, 3), crease);
        expectAveraged(makeShape(Shape::Cone, 10), crease);  // Its tip is a large fan.
    }
}

TEST(Normals, SplitACubeOnlyBelowItsAngle) {
    Mesh cube = makeShape(Shape::Cube, 1);
    cube.uvs.clear();
    EXPECT_EQ(withNormals(cube, NormalMode::Average, 89).positions.size(), 24U);
    EXPECT_EQ(withNormals(cube, NormalMode::Face, 180).positions.size(), 24U);
    const Mesh round = withNormals(cube, NormalMode::Average, 90);
    ASSERT_EQ(round.positions.size(), 8U);
    for (int i = 0; i < 8; ++i) EXPECT_LT(glm::distance(round.normals[i], glm::normalize(round.positions[i])), 1e-6);
}

TEST(Normals, IndexASoupButKeepColoursApart) {
    Mesh soup;
    addSoup(soup, makeShape(Shape::Icosphere, 1));
    EXPECT_EQ(withNormals(soup, NormalMode::Auto, 180).positions.size(), 12U);
    soup.colors.assign(soup.positions.size(), vec3(1));
    soup.colors[0] = vec3(0);
    const Mesh coloured = withNormals(soup, NormalMode::Auto, 180);
    EXPECT_EQ(coloured.positions.size(), 13U);
    EXPECT_EQ(coloured.colors[coloured.corners[0]], vec3(0));
}

TEST(Normals, AutoFillsInOnlyTheMissingOnes) {
    Mesh quad = makeShape(Shape::Quad, 1);
    quad.normals.assign(4, {1, 0, 0});
    quad.normals[quad.corners[0]] = vec3(0);
    const Mesh mesh = withNormals(quad, NormalMode::Auto, 60);
    EXPECT_EQ(mesh.normals[mesh.corners[0]], vec3(0, 0, 1));
    EXPECT_EQ(mesh.normals[mesh.corners[1]], vec3(1, 0, 0));
}

TEST(Normals, ThatCancelFallBackToThePolygon) {
    Mesh sheet;
    addLoose(sheet, {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
    addLoose(sheet, {{0, 0, 0}, {0, 1, 0}, {1, 0, 0}});
    const Mesh mesh = withNormals(sheet, NormalMode::Average, 180);
    for (int i = 0; i < 6; ++i) EXPECT_EQ(mesh.normals[mesh.corners[i]], vec3(0, 0, i < 3 ? 1 : -1));
}

TEST(Normals, AtTheTipOfAHugeFanMatchTheIntegral) {
    constexpr int kCount = 20'000;
    const auto rim = [](int i) { return vec3(std::cos(2 * kPi * i / kCount), std::sin(2 * kPi * i / kCount), 0); };
    Mesh cone;
    for (int i = 0; i < kCount; ++i) addLoose(cone, {{0, 0, 1}, rim(i), rim(i + 1)});
    const Mesh mesh = withNormals(cone, NormalMode::Average, 60);
    // On a 45° cone, normals 60° apart are a quarter turn apart, and the mean of cos over ±90° is 2/π. Groups of 1/1024
    // of a turn count whole, which bounds the error.
    for (Index i = 0; i < kCount; i += 97) {
        const dvec3 expected = unit(dvec3(rim(static_cast<int>(i))) * (2 / kPi) + dvec3(0, 0, 1));
        EXPECT_LT(glm::distance(dvec3(mesh.normals[mesh.polygon(i)[0]]), expected), 2 * kPi / 1024);
    }
}

TEST(Winding, AMeshLargeEnoughForSeveralThreadsIsTurnedAsOnePiece) {
    const Mesh torus = makeShape(Shape::Torus, 80);
    Mesh mixed{.positions = torus.positions};
    for (Index i = 0; i < torus.polygonCount(); ++i) {
        std::vector<Index> corners(torus.polygon(i).begin(), torus.polygon(i).end());
        if (i % 4 != 0) std::reverse(corners.begin() + 1, corners.end());
        mixed.addPolygon(corners);
    }
    const WindingReport report = faceOutwards(std::array{&mixed});
    EXPECT_EQ(report.turned, torus.polygonCount() / 4 * 3);
    EXPECT_EQ(report.solid, true);
    EXPECT_EQ(mixed.corners, torus.corners);
}

TEST(Topology, SolidMeansEveryPieceClosedAndFacingOut) {
    const Mesh cube = makeShape(Shape::Cube, 1);
    Mesh mesh;
    EXPECT_FALSE(isSolid(mesh));
    addSoup(mesh, cube, 5);
    addSoup(mesh, cube, 1, dvec3(1e6));
    EXPECT_TRUE(isSolid(mesh));

    Mesh holed = mesh;
    holed.triangles.pop_back();
    EXPECT_FALSE(isSolid(holed));
    Mesh oneTurned = mesh;
    std::swap(oneTurned.triangles[0][0], oneTurned.triangles[0][1]);
    EXPECT_FALSE(isSolid(oneTurned));
    addSoup(mesh, cube, -1, dvec3(20));
    EXPECT_FALSE(isSolid(mesh)) << "a small piece is inside out";
}

TEST(Topology, EdgesSatisfyEulersFormula) {
    EXPECT_EQ(polygonEdges(makeShape(Shape::Cube, 1)).size(), 12U);
    EXPECT_EQ(polygonEdges(makeShape(Shape::Icosphere, 3)).size(), 30U * 9);
    const Mesh torus = makeShape(Shape::Torus, 3);
    EXPECT_EQ(polygonEdges(torus).size(), 2 * torus.polygonCount());
}

/// Every triangle with its attributes and its polygon's centre.
std::multiset<std::vector<double>> contentsOf(const Mesh& mesh) {
    std::multiset<std::vector<double>> contents;
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        const dvec3 center = polygonCenter(mesh, mesh.polygonOfTriangle[i]);
        std::vector<double> values{center.x, center.y, center.z};
        for (const Index v : mesh.triangles[i]) {
            values.insert(values.end(), {mesh.positions[v].x, mesh.normals[v].y, mesh.uvs[v].x});
        }
        contents.insert(values);
    }
    return contents;
}

TEST(Topology, OptimizingKeepsTheSurfaceAndReusesVertices) {
    for (const Shape shape : {Shape::Teapot, Shape::Icosphere}) {
        Mesh mesh = makeShape(shape, 6);
        const auto before = contentsOf(mesh);
        optimizeForDrawing(mesh);
        EXPECT_TRUE(contentsOf(mesh) == before);
    }

#ifdef SHADELAB_HAS_MESHOPTIMIZER
    std::vector<Triangle> shuffled = makeShape(Shape::Plane, 40).triangles;
    std::shuffle(shuffled.begin(), shuffled.end(), std::mt19937(4));
    Mesh mesh;
    mesh.positions = makeShape(Shape::Plane, 40).positions;
    for (const Triangle& triangle : shuffled) mesh.addPolygon(triangle);
    optimizeForDrawing(mesh);
    const auto cache =
        meshopt_analyzeVertexCache(mesh.corners.data(), mesh.corners.size(), mesh.positions.size(), 32, 0, 0);
    EXPECT_LT(cache.acmr, 1) << "vertices per triangle: a strip costs 1, and no order at all 3";
#endif
}

TEST(Numbering, CountsInOrderOfFirstAppearance) {
    const Numbering numbering = numberDistinct(std::vector<vec2>{{7, 1}, {1, 7}, {7, 1}, {0, 0}, {1, 7}});
    EXPECT_EQ(numbering.numbers, (std::vector<Index>{0, 1, 0, 2, 1}));
    EXPECT_EQ(numbering.firsts, (std::vector<Index>{0, 1, 3}));
    EXPECT_TRUE(numberDistinct(std::vector<Index>()).firsts.empty());

    std::vector<Index> many(100'000);
    std::generate(many.begin(), many.end(), [random = std::mt19937(2)]() mutable { return random() % 65536 << 16; });
    const Numbering crowded = numberDistinct(many);
    EXPECT_EQ(crowded.firsts.size(), std::set(many.begin(), many.end()).size());
    EXPECT_EQ(gather(gather(many, crowded.firsts), crowded.numbers), many);
}

TEST(Normals, OfAMeshThatThreadsShareAreTheSurfaces) {
    const Mesh ball = withNormals(makeShape(Shape::Sphere, kMaxDetail), NormalMode::Average, 60);
    ASSERT_GT(ball.positions.size(), 30'000U);
    double worst = 0;
    for (const Index vertex : ball.corners)
        worst = std::max(worst, glm::distance(dvec3(ball.normals[vertex]), unit(dvec3(ball.positions[vertex]))));
    EXPECT_LT(worst, 0.5 * kPi / kMaxDetail) << "no polygon leans further from its corners";
}

}  // namespace
}  // namespace shadelab
