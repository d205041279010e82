// Shadow maps against exact rays, and area lights against dense integration.

#include "support/drawing.hpp"
#include "support/ray_tracer.hpp"
#include "world/shadow_plan.hpp"

namespace shadelab {
namespace {

/// A cube that stands on a floor, and a ring in the air that shadows itself.
Scene yard(const Changes& changes = {}) {
    return with(
        sceneOf(R"({"camera": {"position": [0.5, 5, 5]}, "ambient": [0, 0, 0], "shading": {"reflection": "lambert"},
        "lights": [{"position": [3, 4, -1], "direction": [-3, -4, 1], "inner_angle": 50, "outer_angle": 50, "shadows": true}],
        "objects": [
          {"mesh": "plane", "detail": 1, "scale": [4, 4, 4], "material": {"kd": 1, "diffuse_color": [1, 1, 1]}},
          {"mesh": "cube", "detail": 1, "position": [1, 0.5, 0], "scale": [0.5, 0.5, 0.5], "rotation": [0, 25, 0]},
          {"mesh": "torus", "detail": 3, "normals": "face", "position": [-1, 1.1, 0], "rotation": [30, 0, 20]}]})"),
        changes);
}

Scene scaled(Scene scene, double factor) {
    scene.camera.position *= factor;
    scene.camera.nearPlane *= factor;
    scene.camera.farPlane *= factor;
    for (Light& light : scene.lights) light.position *= factor;
    for (Object& object : scene.objects) {
        object.position *= factor;
        object.scale *= factor;
    }
    return scene;
}

class Shadows : public Drawing {
protected:
    static constexpr ivec2 kFine{160, 120};

    /// Counts of pixels. An error is `remote` when no exact shadow's rim lies within two pixels of it.
    struct Errors {
        int area = 0, tooDark = 0, tooBright = 0, remote = 0;
    };

    static Errors errorsOf(const Scene& scene) {
        Scene open = scene;
        for (Light& light : open.lights) light.shadows = false;
        const Image drawn = draw(scene, kFine);
        const Image unshadowed = draw(open, kFine);
        const RayTracer tracer(scene, kFine);
        Image exact(kFine);
        for (const ivec2 pixel : pixelsOf(kFine)) exact.at(pixel) = Pixel(tracer.levelsAt(centerOf(pixel)) + 0.5, 255);
        const auto loss = [&](ivec2 pixel) {
            pixel = glm::clamp(pixel, ivec2(0), kFine - 1);
            return unshadowed.at(pixel).r - exact.at(pixel).r;
        };
        const auto bodyAt = [&](ivec2 pixel) { return tracer.hitAt(centerOf(pixel)).value_or(RayTracer::Hit{}).body; };
        Errors errors;
        for (const ivec2 pixel : pixelsOf(kFine)) {
            errors.area += loss(pixel) > 8 ? 1 : 0;
            const int error = drawn.at(pixel).r - exact.at(pixel).r;
            if (std::abs(error) <= 8) continue;
            ++(error < 0 ? errors.tooDark : errors.tooBright);
            // A rim also runs, unseen, around the foot of whatever stands on the floor.
            const auto acrossRim = [&](ivec2 step) {
                const ivec2 other = pixel + step - 2;
                return std::abs(loss(other) - loss(pixel)) > 8 || (error < 0 && bodyAt(other) != bodyAt(pixel));
            };
            errors.remote += std::ranges::any_of(pixelsOf({5, 5}), acrossRim) ? 0 : 1;
        }
        return errors;
    }

    static void expectExact(const std::string& name, const Scene& scene) {
        const Errors errors = errorsOf(scene);
        EXPECT_GT(errors.area, 300) << name;
        EXPECT_LT(errors.tooDark + errors.tooBright, 0.1 * errors.area) << name;
        EXPECT_EQ(errors.remote, 0) << name << " has acne or leaks";
        RecordProperty(name + "_wrong_per_mille",
                       1000 * (errors.tooDark + errors.tooBright) / std::max(errors.area, 1));
    }

    /// Over the pixels that show a surface, out of 255.
    static double meanError(const Scene& scene, int steps) {
        constexpr ivec2 kSmall{48, 36};
        const Image drawn = draw(scene, kSmall);
        const RayTracer tracer(scene, kSmall, steps);
        double sum = 0;
        int covered = 0;
        for (const ivec2 pixel : pixelsOf(kSmall)) {
            if (!tracer.hitAt(centerOf(pixel))) continue;
            sum += gap(drawn.at(pixel), tracer.levelsAt(centerOf(pixel)));
            ++covered;
        }
        return sum / covered;
    }

    static Scene panel(const Changes& changes = {}) {
        return with(
            yard({"lights.0.type=area", "lights.0.size=[2,0.8]", "objects.2.visible=false", "shadows.resolution=512"}),
            changes);
    }
};

TEST_F(Shadows, MatchExactRaysAtEveryScale) {
    for (const std::string type : {"directional", "spot", "point"}) {
        const Scene scene = yard({"lights.0.type=" + type});
        expectExact(type, scene);
        expectExact(type + "_tiny", scaled(scene, 0.01 / 8));
        expectExact(type + "_huge", scaled(scene, 1000.0 / 8));
    }
}

TEST_F(Shadows, SurviveAwkwardLights) {
    expectExact("amid", yard({"lights.0.position=[0.1,1.3,1]"}));
    expectExact("down", yard({"lights.0.type=spot", "lights.0.position=[0,4,0]", "lights.0.direction=[0,-1,0]"}));
    expectExact("wide", yard({"lights.0.type=spot", "lights.0.position=[0,2.5,0]", "lights.0.direction=[0,-1,0]",
                              "lights.0.inner_angle=90", "lights.0.outer_angle=90"}));
    expectExact("noon", yard({"lights.0.type=directional", "lights.0.direction=[0,-1,0]"}));
    expectExact("low", yard({"lights.0.type=directional", "lights.0.direction=[-5,-1,1]"}));
    expectExact("vast_floor", yard({"objects.0.scale=[60,60,60]"}));
}

TEST_F(Shadows, FallFromEightLightsAtOnce) {
    Scene scene = yard({"lights.0.intensity=0.16"});
    scene.lights.resize(8, scene.lights[0]);
    for (int i = 0; i < 8; ++i) {
        Light& light = scene.lights[i];
        light.type = static_cast<LightType>(i % 3);
        light.position = {4 * std::cos(i * kPi / 4), 5, 4 * std::sin(i * kPi / 4)};
        light.direction = -light.position;
    }
    expectExact("eight", scene);
}

TEST_F(Shadows, AreSampledWhereFlatAndGouraudLight) {
    const Scene scene = yard({"objects.0.detail=14", "objects.2.visible=false", "objects.1.position=[1,1.2,0]"});
    expectExact("flat", with(scene, {"shading.model=flat"}));
    expectExact("gouraud", with(scene, {"shading.model=gouraud"}));
}

TEST_F(Shadows, LeaveASmoothBallUnmarked) {
    for (const char* model : {"shading.model=flat", "shading.model=gouraud", "shading.model=phong"}) {
        const Scene ball = with({}, {model, "shading.reflection=lambert"});
        EXPECT_EQ(countDiffering(draw(ball, kFine), draw(with(ball, {"lights.0.shadows=true"}), kFine), 2), 0) << model;
    }
}

TEST_F(Shadows, ShowArtefactsOnPurpose) {
    const Errors usual = errorsOf(yard());
    EXPECT_GT(errorsOf(yard({"shadows.bias=0"})).remote, usual.area / 2);
    EXPECT_GT(errorsOf(yard({"shadows.bias=40"})).tooBright, usual.area / 5);
    const Errors blocky = errorsOf(yard({"shadows.resolution=32", "shadows.filter=nearest"}));
    EXPECT_GT(blocky.tooDark + blocky.tooBright, usual.area / 5);
}

TEST_F(Shadows, MapsAreKeptUntilALightOrAnObjectMoves) {
    const auto plan = [](const Changes& changes) {
        const Scene scene = yard(changes);
        const World world = assets().worldOf(scene);
        return planShadows(scene, world, pointCounts(scene, world));
    };
    EXPECT_TRUE(plan({}) == plan({"camera.position=[-3,2,1]", "lights.0.intensity=2", "objects.1.material.kd=0.1"}));
    EXPECT_FALSE(plan({}) == plan({"lights.0.position.0=2"}));
    EXPECT_FALSE(plan({}) == plan({"objects.2.rotation.1=10"}));
    EXPECT_EQ(plan({"lights.0.position=[0.1,1.3,1]"}).layers, 6);
    EXPECT_EQ(plan({"lights.0.shadows=false"}).layers, 0);

    draw(yard());
    const Scene moved = yard({"camera.position=[-3,2,1]"});
    const Image withKeptMaps = draw(moved);
    renderer().forget();
    EXPECT_TRUE(withKeptMaps == draw(moved));
}

TEST_F(Shadows, TheMapShowsWhatTheLightSees) {
    const Image map = draw(with({}, {"lights.0.type=directional", "output.channel=shadow_map"}), {100, 100});
    EXPECT_GT(map.at({50, 50}).r, map.at({70, 50}).r);  // The ball's middle is nearest to the light.
    EXPECT_EQ(map.at({70, 50}).r, map.at({70, 50}).b);
    EXPECT_GT(map.at({6, 6}).b, map.at({6, 6}).r);
}

TEST_F(Shadows, AreaLightsMatchDenseIntegration) {
    const Scene glossy = panel({"shading.reflection=phong", "lights.0.shadows=false", "lights.0.position=[0,3,-3]",
                                "lights.0.direction=[0,-1,1]", "objects.0.material.kd=0.3", "objects.0.material.ks=2",
                                "objects.0.material.shininess=200"});
    for (const auto& [name, scene] :
         {std::pair("glossy", glossy),
          {"shadowed", panel()},
          {"overhead", panel({"lights.0.position=[0,2,0]", "lights.0.direction=[0,-1,0]"})}}) {
        const double error = meanError(scene, 32);
        EXPECT_LT(error, 2) << name;
        RecordProperty(std::string(name) + "_mean_error", std::to_string(error));
    }
}

TEST_F(Shadows, ATinyRectangleIsAPointLightTimesItsCosine) {
    const Scene tiny = panel({"lights.0.size=[0.001,0.001]", "lights.0.shadows=false", "shading.reflection=phong"});
    const Scene cosine =
        with(tiny, {"lights.0.type=spot", "lights.0.inner_angle=90", "lights.0.outer_angle=90", "lights.0.exponent=1"});
    EXPECT_EQ(countDiffering(draw(tiny), draw(cosine)), 0);
}

TEST_F(Shadows, APenumbraGrowsWithTheLightAndTheGap) {
    // A level sheet at height h covers x < 0. By similar triangles the penumbra is w·h / (5 - h) wide.
    for (const auto& [width, height] : {std::pair(1.0, 1.5), {2.0, 1.5}, {1.0, 2.5}}) {
        Scene scene = panel({"lights.0.position=[0,5,0]", "lights.0.direction=[0,-1,0]", "output.channel=shadow",
                             R"(camera={"position": [0, 1, 0], "projection": "orthographic", "height": 0.08})",
                             R"(objects.1={"mesh": "plane", "scale": [1.5, 1, 1.5], "rotation": [0, 0, 0]})",
                             "shadows.resolution=1024"});
        scene.lights[0].size.x = width;
        scene.objects[1].position = {-1.5, height, 0};
        const Image row = draw(scene, {100, 4});  // 50 pixels to the unit.
        const auto partial = std::ranges::count_if(row.pixels, [](Pixel p) { return p.r > 25 && p.r < 230; });
        EXPECT_NEAR(static_cast<double>(partial) / 4, 0.8 * 50 * width * height / (5 - height), 2);
    }
}

TEST_F(Shadows, ADraftRefinesToTheFinalPicture) {
    const Scene scene = panel({"lights.0.samples=34", "output.antialias=msaa"});
    const Image final = draw(scene);
    renderer().forget();
    EXPECT_GT(countDiffering(draw(scene, kSize, {.quality = Quality::Draft}), final), 50);
    EXPECT_FALSE(renderer().refined());
    while (!renderer().refined()) renderer().refine(std::chrono::milliseconds(0));
    EXPECT_TRUE(renderer().picture() == final);
    EXPECT_FALSE(redraw(scene, kSize, {.quality = Quality::Draft}));
}

}  // namespace
}  // namespace shadelab
