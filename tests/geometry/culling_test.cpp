#include "geometry/culling.hpp"

#include "geometry/shapes.hpp"

#include <gtest/gtest.h>

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <random>

namespace shadelab {
namespace {

RasterSetup seenFrom(const dvec3& eye, ivec2 size, Sides sides) {
    return {.clipFromWorld = glm::perspective(1.2, 1.0, 0.1, 100.0) * glm::lookAt(eye, dvec3(0), {0, 0, 1}),
            .size = size,
            .sides = sides};
}

std::vector<Index> keptOf(const Mesh& mesh, const Bounds& bounds, const RasterSetup& setup) {
    return Culler(mesh, bounds, setup).kept({0, mesh.triangles.size()});
}

/// By solving for the barycentric weights of every sample in the picture.
bool coversASample(const glm::dmat3& corners, const RasterSetup& setup) {
    const glm::dmat3 weightsFromPlace = glm::inverse(corners);
    for (int i = 0; i < setup.size.x * setup.size.y; ++i) {
        for (const dvec2& sample : setup.samples) {
            const dvec2 place = dvec2(ivec2(i % setup.size.x, i / setup.size.x)) + sample;
            const dvec3 weights = weightsFromPlace * dvec3(place, 1);
            if (std::min({weights.x, weights.y, weights.z}) >= 0) return true;
        }
    }
    return false;
}

TEST(Culling, KeepsTheCapOfASphereThatTheEyeSees) {
    const Mesh sphere = makeShape(Shape::Icosphere, 16);
    for (const double mirror : {1, -1}) {
        RasterSetup setup = seenFrom({0, 2, 0}, ivec2(4000), Sides::Fronts);
        setup.worldFromObject = glm::scale(dmat4(1), {mirror, 1, 1});
        const std::vector<Index> kept = keptOf(sphere, boundsOf(sphere), setup);
        // From distance d a unit sphere shows (1 - 1/d) / 2 of itself: what lies more than 1/d towards the eye.
        EXPECT_NEAR(static_cast<double>(kept.size()) / static_cast<double>(sphere.triangles.size()), 0.25, 0.02);
        for (const Index i : kept) EXPECT_GT(sphere.positions[sphere.triangles[i][0]].y, 0.4);
    }
}

TEST(Culling, KeepsWhatCoversASampleHoweverItsCornersAreRoundedAndLittleElse) {
    constexpr int kSide = 6;
    std::mt19937 random(1);
    const auto within = [&](float reach) {
        std::uniform_real_distribution<float> number(-reach, reach);
        return vec3{number(random), number(random), 0};
    };
    Mesh crumbs;
    for (Index i = 0; i < 9000; i += 3) {
        const vec3 middle = within(1.3F);
        for (int corner = 0; corner < 3; ++corner) crumbs.positions.push_back(middle + within(0.25F));
        crumbs.triangles.push_back({i, i + 1, i + 2});
    }
    for (const auto& samples : {std::vector<dvec2>{{0.5, 0.5}}, {{0.375, 0.875}, {0.125, 0.25}}}) {
        const RasterSetup setup{.size = ivec2(kSide), .samples = samples};
        const std::vector<Index> kept = keptOf(crumbs, {dvec3(-2), dvec3(2)}, setup);
        std::size_t covering = 0;
        for (Index i = 0; i < crumbs.triangles.size(); ++i) {
            glm::dmat3 corners;
            for (int k = 0; k < 3; ++k) {
                const dvec2 place = (1.0 + dvec2(1, -1) * dvec2(crumbs.positions[3 * i + k])) * (kSide / 2.0);
                corners[k] = dvec3(glm::round(256.0 * place) / 256.0, 1);
            }
            if (!coversASample(corners, setup)) continue;
            ++covering;
            EXPECT_TRUE(std::ranges::binary_search(kept, i)) << i;
        }
        EXPECT_GT(covering, 200U);
        const std::size_t needless = crumbs.triangles.size() - covering;
        EXPECT_LT(kept.size() - covering, needless / 8);
    }
}

TEST(Culling, KeepsAllThatItCannotPlace) {
    const Mesh sphere = makeShape(Shape::Icosphere, 4);
    RasterSetup far = seenFrom({0, 3, 0}, ivec2(100), Sides::Fronts);
    far.worldFromObject = glm::translate(dmat4(1), dvec3(1e7));  // A float steps by 1 there.
    far.clipFromWorld *= glm::inverse(far.worldFromObject);
    for (const RasterSetup& setup : {far, seenFrom({0, 0.5, 0}, ivec2(100), Sides::Fronts)})
        EXPECT_EQ(keptOf(sphere, boundsOf(sphere), setup).size(), sphere.triangles.size());
}

}  // namespace
}  // namespace shadelab
