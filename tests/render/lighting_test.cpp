// The real shaders against the equations.

#include "support/drawing.hpp"
#include "support/ray_tracer.hpp"
#include "support/temp_folder.hpp"
#include "support/worked_values.hpp"

#include <fmt/format.h>

namespace shadelab {
namespace {

class Lighting : public Drawing {
protected:
    /// Every pixel must be within 1/255 of the ray tracer. Rasterizers snap vertices to a fraction of a pixel, so one
    /// in a hundred may instead match what lies within 1/32 of a pixel of its centre.
    void expectTraced(const Scene& scene) {
        const Image image = draw(scene);
        const RayTracer tracer(scene, kSize);
        int covered = 0;
        int snapped = 0;
        int wrong = 0;
        for (const ivec2 pixel : pixelsOf(kSize)) {
            const dvec3 drawn(image.at(pixel));
            covered += tracer.hitAt(centerOf(pixel)) ? 1 : 0;
            if (gap(drawn, tracer.levelsAt(centerOf(pixel))) <= 1) continue;
            Bounds nearby;
            for (const ivec2 step : pixelsOf({9, 9})) {
                nearby.add(tracer.levelsAt(centerOf(pixel) + dvec2(step - 4) / 128.0));
            }
            ++(gap(drawn, glm::clamp(drawn, nearby.min, nearby.max)) <= 1 ? snapped : wrong);
        }
        EXPECT_GT(covered, 200);
        EXPECT_EQ(wrong, 0);
        EXPECT_LE(snapped, covered / 100);
        RecordProperty("covered", covered_ += covered);
        RecordProperty("beyond_one_level", snapped_ += snapped);
    }

    void expectTracedByEveryModel(Scene scene) {
        for (const ShadingModel model : {ShadingModel::Flat, ShadingModel::Gouraud, ShadingModel::Phong}) {
            SCOPED_TRACE(static_cast<int>(model));
            scene.shading.model = model;
            expectTraced(scene);
        }
    }

    static dvec3 middle(const Scene& scene) { return {draw(scene, {65, 65}).at({32, 32})}; }
    static Scene worked(const Changes& changes) { return with(sceneOf(kWorkedScene), changes); }
    static Scene ball(const Changes& changes) { return with(with({}, {"objects.0.detail=4"}), changes); }

    static constexpr dvec3 kUnlit{0.08 * 255, 0.04 * 255, 0.07 * 255};

private:
    int covered_ = 0;
    int snapped_ = 0;
};

TEST_F(Lighting, DrawsTheWorkedValues) {
    for (const WorkedValue& value : workedValues()) {
        EXPECT_LE(gap(middle(worked({value.change})), value.color * 255.0), 1) << value.change;
    }
}

TEST_F(Lighting, MatchesTheRayTracerOnRandomScenes) {
    for (int seed = 0; seed < 54; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        Scene scene = randomScene(dice);
        scene.shading.model = static_cast<ShadingModel>(seed % 3);
        scene.shading.reflection = static_cast<Reflection>(seed / 3 % 3);
        scene.shading.interpolation = static_cast<Interpolation>(seed / 9 % 3);
        if (scene.shading.interpolation == Interpolation::Scanline) {  // On triangles it equals `screen`.
            for (Object& object : scene.objects) object.mesh = Shape::Icosphere;
        }
        expectTraced(scene);
    }
}

TEST_F(Lighting, GgxAndToneMappingMatchTheRayTracerOnRandomScenes) {
    for (int seed = 0; seed < 18; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(700 + seed);
        Scene scene = with(randomScene(dice), {"shading.reflection=ggx", "shading.renormalize=true"});
        scene.shading.model = static_cast<ShadingModel>(seed % 3);
        scene.output.exposure = dice.between(-1, 1);
        scene.output.toneMap = static_cast<ToneMap>(seed / 3 % 2);
        for (Object& object : scene.objects) {
            object.material.metallic = std::clamp(dice.between(-0.5, 1.5), 0.0, 1.0);
            object.material.roughness = dice.between(0.25, 1);
        }
        expectTraced(scene);
    }
}

TEST_F(Lighting, NormalMapsMatchTheRayTracerAlsoWhenMirrored) {
    const Scene cube = with({}, {"objects.0.mesh=cube", "objects.0.detail=1", "objects.0.rotation=[25,35,10]",
                                 "objects.0.scale=[0.9,0.8,0.7]", "objects.0.material.normal_map=ripples",
                                 "objects.0.uv_repeat=[0.3,0.3]", "output.texture_filter=bilinear"});
    for (const char* change :
         {"shading.reflection=phong", "shading.reflection=ggx", "objects.0.uv_repeat=[-0.3,0.3]",
          "objects.0.scale=[-0.9,0.8,0.7]", "objects.0.material.normal_strength=-0.5", "output.encoding=srgb"}) {
        SCOPED_TRACE(change);
        expectTraced(with(cube, {change}));
    }
}

TEST_F(Lighting, MirrorsGlassAndTheBackdropMatchTheRayTracer) {
    const Scene scene = ball({"environment.image=studio", "environment.lighting=false", "environment.intensity=0.3",
                              "objects.0.material.kd=0.2"});
    expectTracedByEveryModel(with(scene, {"objects.0.material.mirror=0.8"}));
    expectTracedByEveryModel(
        with(scene, {"objects.0.material.transmission=0.9", "objects.0.material.ior=1.33", "environment.image=day"}));
}

TEST_F(Lighting, AddsSixteenLightsAndSkipsOneThatIsOff) {
    Dice dice(1);
    Scene scene = ball({"lights=[]"});
    for (int i = 0; i < 16; ++i) {
        scene.lights.push_back(randomLight(dice, static_cast<LightType>(i % 3)));
        scene.lights.back().intensity /= 4;
    }
    expectTraced(scene);
    expectTraced(with(scene, {"lights.4.enabled=false", "shading.model=gouraud"}));
}

TEST_F(Lighting, VertexColorsMultiplyAmbientAndDiffuse) {
    const TempFolder folder;
    Scene scene = ball({"objects.0.material.diffuse_color=[1,0.8,0.9]", "lights.0.position=[0,0,3]"});
    scene.objects[0].file = toUtf8(folder.write("a.obj", "v -1 -1 0 1 0 0\nv 1 -1 0 0 1 0\nv 0 1 0 0 0 1\nf 1 2 3\n"));
    ASSERT_FALSE(assets().worldOf(scene).instances[0].geometry->mesh.colors.empty());
    expectTracedByEveryModel(scene);
    expectTraced(with(scene, {"shading.interpolation=scanline"}));
}

TEST_F(Lighting, ATextureMultipliesAmbientAndDiffuseOnly) {
    // A light and a viewer at infinity, head on: I = E + (ka·Ia + kd)·texel + ks, and the checker is 0.2 or 1.
    const Scene scene = with(
        flatStage(),
        {R"(lights=[{"type": "directional", "direction": [0, 0, -1]}])", "ambient=[1,1,1]", "camera.height=2",
         R"(objects.0.material={"emissive": [0.1, 0, 0], "ka": 0.1, "kd": 0.5, "ks": 0.2, "diffuse_color": [1, 1, 1], "texture": "checker"})"});
    const auto encoded = [](const dvec3& c) { return 1.055 * glm::pow(c, dvec3(1 / 2.4)) - 0.055; };
    const dvec3 rest(0.3, 0.2, 0.2);
    for (const char* model : {"shading.model=flat", "shading.model=gouraud", "shading.model=phong"}) {
        const Image plain = draw(with(scene, {model}), {128, 128});
        EXPECT_LE(gap(plain.at({8, 120}), 255.0 * (rest + 0.6 * 0.2)), 1) << model;
        EXPECT_LE(gap(plain.at({24, 120}), 255.0 * (rest + 0.6)), 1) << model;
        const Image srgb = draw(with(scene, {model, "output.encoding=srgb"}), {128, 128});
        EXPECT_LE(gap(srgb.at({8, 120}), 255.0 * encoded(rest + 0.6 * std::pow(0.255 / 1.055, 2.4))), 1) << model;
    }
}

TEST_F(Lighting, ChannelsShowTheirNumber) {
    EXPECT_LE(gap(middle(worked({"output.channel=normals"})), {127.5, 255, 127.5}), 1);
    EXPECT_LE(gap(middle(worked({"output.channel=n_dot_l"})), dvec3(255 * 2 / std::sqrt(5))), 1);
    EXPECT_LE(gap(middle(worked({"output.channel=attenuation", "lights.0.attenuation=[0,0,1]"})), dvec3(51)), 1);
    EXPECT_LE(gap(middle(worked({"output.channel=depth"})), dvec3(127.5)), 1);
    EXPECT_EQ(middle(worked({"output.channel=clamped", "shading.reflection=blinn"})), dvec3(255, 0, 255));
    EXPECT_EQ(middle(worked({"output.channel=clamped"})), middle(worked({})));
}

TEST_F(Lighting, EachMistakeIsTheOneItNames) {
    const dvec3 color(0.8, 0.4, 0.2);
    const std::string below = "lights.0.position=[-1,-0.1,0]";
    const dvec3 L = glm::normalize(dvec3(-1, -0.1, 0));
    EXPECT_LE(gap(middle(worked({below, "mistakes.unclamped_diffuse=true"})), kUnlit + 255 * 0.7 * L.y * color), 1);
    const double shine = std::pow(glm::dot(dvec3(-L.x, L.y, 0), glm::normalize(dvec3(1, 1, 0))), 10);
    EXPECT_LE(gap(middle(worked({below, "mistakes.ungated_specular=true"})), kUnlit + 255 * 0.5 * shine), 1);
    EXPECT_LE(gap(middle(worked({"lights.0.position=[1,-2,0]", "mistakes.reversed_light=true"})),
                  255.0 * workedValues()[0].color),
              1);
    // Seen from 45° above, the floor's normal is (0, 1, 1) / √2 in the camera's space.
    EXPECT_LE(gap(middle(worked({"shading.reflection=lambert", "mistakes.mixed_spaces=true"})),
                  kUnlit + 255 * 0.7 * std::sqrt(0.4) * color),
              1);
    const auto encoded = [](const dvec3& c) { return 1.055 * glm::pow(c, dvec3(1 / 2.4)) - 0.055; };
    EXPECT_LE(gap(middle(worked({"mistakes.double_gamma=true"})), 255.0 * encoded(encoded(workedValues()[0].color))),
              1);
    EXPECT_TRUE(draw(ball({"mistakes.no_renormalization=true"})) == draw(ball({"shading.renormalize=false"})));

    // On the ellipsoid, the model matrix turns the normal at a point into the point's own direction.
    const Scene stretched = with(flatStage(), {"objects.0.mesh=sphere", "objects.0.scale=[2,1,1]",
                                               "output.channel=normals", "mistakes.model_matrix_normals=true"});
    EXPECT_LE(gap(draw(stretched, {101, 101}).at({75, 50}),
                  127.5 + 127.5 * glm::normalize(dvec3(100.0 / 101, 0, std::sqrt(1 - std::pow(50.0 / 101, 2))))),
              1);
}

// The classic faults.

TEST_F(Lighting, NoHighlightOnTheSideAwayFromTheLight) {
    for (const char* reflection : {"shading.reflection=phong", "shading.reflection=blinn"}) {
        EXPECT_LE(gap(middle(worked({reflection, "lights.0.position=[-1,-0.1,0]", "objects.0.material.shininess=1"})),
                      kUnlit),
                  1);
    }
}

TEST_F(Lighting, ShininessZeroIsOneWhereverLightFalls) {
    // R·V is negative here, where pow(0, 0) is undefined in GLSL.
    const Scene scene =
        worked({"objects.0.material.shininess=0", "objects.0.material.kd=0", "lights.0.position=[5,1,0]"});
    EXPECT_LE(gap(middle(scene), kUnlit + 127.5), 1);
    expectTracedByEveryModel(ball({"objects.0.material.shininess=0"}));
}

TEST_F(Lighting, UnevenAndMirroringScalesKeepNormalsRight) {
    expectTracedByEveryModel(ball({"objects.0.scale=[3,1,0.3]"}));
    const Scene twoSided = ball({"objects.0.material.two_sided=true"});
    expectTracedByEveryModel(with(twoSided, {"objects.0.scale=[-1,1,1]"}));
    const Scene flat = with(twoSided, {"shading.model=flat"});
    EXPECT_LE(countDiffering(draw(flat), draw(with(flat, {"objects.0.scale=[-1,1,1]"}))), 2);
}

TEST_F(Lighting, FlatColorDoesNotDependOnTheFirstCorner) {
    const TempFolder folder;
    std::vector<dvec3> colors;
    for (const char* corners : {"1 2 3 4", "2 3 4 1", "3 4 1 2", "4 1 2 3"}) {
        Scene scene = ball({"shading.model=flat", "lights.0.position=[0.5,0.5,1]"});
        scene.objects[0].file =
            toUtf8(folder.write(fmt::format("{}.obj", corners),
                                fmt::format("v -1 -1 0\nv 1 -1 0.3\nv 1.2 1 0\nv -1 1 0.2\nf {}\n", corners)));
        expectTraced(scene);
        colors.push_back(middle(scene));
        EXPECT_EQ(colors.back(), colors.front());
    }
}

TEST_F(Lighting, FogWithNoRoomIsAStep) {
    const Scene scene = worked({"fog.mode=linear", "fog.start=4.2", "fog.end=4.2"});
    EXPECT_LE(gap(middle(scene), dvec3(127.5)), 1);  // The point is 4.243 away.
    EXPECT_LE(gap(middle(with(scene, {"fog.start=4.3", "fog.end=4.3"})), 255.0 * workedValues()[0].color), 1);
    expectTraced(scene);
}

TEST_F(Lighting, SpotAnglesAtTheirEnds) {
    const Scene spot = worked({"lights.0.type=spot", "lights.0.exponent=0"});
    for (const auto& [inner, outer] : {std::pair(0, 0), {0, 90}, {90, 90}, {30, 30}, {90, 0}, {40, 30}}) {
        expectTraced(
            with(spot, {fmt::format("lights.0.inner_angle={}", inner), fmt::format("lights.0.outer_angle={}", outer)}));
    }
    EXPECT_LE(gap(middle(with(spot, {"lights.0.position=[0,2,0]", "lights.0.outer_angle=0"})), kUnlit), 1);
}

TEST_F(Lighting, ZeroAttenuationSaturatesOnlyWhatIsLit) {
    EXPECT_EQ(middle(worked({"lights.0.attenuation=[0,0,0]"})), dvec3(255));
    EXPECT_LE(gap(middle(worked({"lights.0.attenuation=[0,0,0]", "lights.0.position=[0,-1,0]"})), kUnlit), 1);
    EXPECT_EQ(middle(worked({"lights.0.attenuation=[0,0,0]", "lights.0.clamp_attenuation=true"})), middle(worked({})));
}

TEST_F(Lighting, ALightOnTheSurfaceLightsNothing) {
    for (const char* model : {"shading.model=flat", "shading.model=gouraud", "shading.model=phong"}) {
        const Scene scene = worked({model, "lights.0.position=[0,0,0]", "lights.0.attenuation=[0,0,1]"});
        EXPECT_TRUE(draw(scene, {65, 65}) == draw(with(scene, {"lights.0.intensity=0"}), {65, 65})) << model;
    }
}

TEST_F(Lighting, ACameraCanLookStraightDown) {
    const Scene down = ball({"camera.position=[0,4,0]"});
    const Scene explicitUp = with(down, {"camera.up=[0,0,-1]"});
    expectTraced(explicitUp);
    EXPECT_TRUE(draw(down) == draw(explicitUp));
}

}  // namespace
}  // namespace shadelab
