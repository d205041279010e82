// The probe gives a reason for every difference in a real picture, and for none in a picture that was tampered with.

#include "probe/verdict.hpp"

#include "lessons/lesson_file.hpp"
#include "support/drawing.hpp"

#include <fmt/format.h>

namespace shadelab {
namespace {

class Verdicts : public Drawing {
protected:
    /// Of the last picture drawn.
    static PixelReport judge(int cell, ivec2 pixel, Pixel drawn) {
        const LoadedView& shown = drawnViews()[cell];
        return reportPixel(shown.scene, shown.world, shown.viewpoint(), pixel, drawn);
    }

    /// Looks at one pixel in `stride`, in every view.
    static void expectAllExplained(const Scene& scene, ivec2 size, std::size_t stride) {
        draw(scene, size);
        for (int cell = 0; cell < std::ssize(drawnViews()); ++cell) {
            const Image image = renderer().read(cell, {{0, 0}, drawnViews()[cell].frame.size});
            const std::vector<ivec2> pixels = pixelsOf(image.size);
            std::string unexplained;
            for (std::size_t i = 0; i < pixels.size(); i += stride) {
                const PixelReport report = judge(cell, pixels[i], image.pixels[i]);
                if (report.verdict != Verdict::Unexplained) continue;
                unexplained += fmt::format("({}, {}) by {}; ", pixels[i].x, pixels[i].y,
                                           gap(255.0 * report.prediction.value_or(dvec3(0)), report.drawn));
            }
            EXPECT_EQ(unexplained, "") << "view " << cell;
        }
    }
};

Scene ballOnBox() {
    return sceneOf(R"({"objects": [{"detail": 4, "scale": [0.6, 0.6, 0.6]},
        {"mesh": "cube", "detail": 1, "position": [0, -1.6, 0], "scale": [2, 1, 2]}]})");
}

/// With everything that lets a GPU differ from the prediction.
Scene troubledScene(int seed) {
    Dice dice(300 + seed);
    Scene scene = randomScene(dice);
    scene.shading.model = static_cast<ShadingModel>(seed % 3);
    scene.shading.interpolation = static_cast<Interpolation>(dice.chance(0.6) ? 0 : dice.below(3));
    scene.output.antialias = static_cast<Antialias>(seed % 5);
    scene.output.pixelSize = dice.chance(0.2) ? 2 : 1;
    scene.output.depthBits = static_cast<DepthBits>(dice.chance(0.7) ? 2 : dice.below(2));
    scene.camera.nearPlane = dice.between(1, 3.5);
    scene.overlays = {dice.chance(0.2), dice.chance(0.1), dice.chance(0.1)};
    scene.shadows = {64 << dice.below(4), dice.chance(0.6) ? 1 : dice.between(0, 8),
                     static_cast<ShadowFilter>(dice.below(3))};
    if (dice.chance(0.2)) scene.lights[0] = randomLight(dice, LightType::Area);
    scene.lights[0].samples = 5;
    for (Light& light : scene.lights) light.shadows = dice.chance(0.4);
    for (Object& object : scene.objects) {
        if (dice.chance(0.4)) object.material.texture = dice.chance(0.5) ? "uv" : "checker";
    }
    return scene;
}

TEST_F(Verdicts, NoPixelOfARandomSceneIsUnexplained) {
    for (int seed = 0; seed < 30; ++seed) {
        SCOPED_TRACE(seed);

        expectAllExplained(troubledScene(seed), {64, 48}, 1);
    }
}

TEST_F(Verdicts, NoPixelOfAMappedOrMirroringSceneIsUnexplained) {
    for (int seed = 0; seed < 20; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(900 + seed);
        Scene scene = troubledScene(100 + seed);
        scene.shading.reflection = static_cast<Reflection>(1 + seed % 3);
        scene.shading.model = dice.chance(0.7) ? ShadingModel::Phong : scene.shading.model;
        scene.shading.facets = {dice.chance(0.8), dice.chance(0.8), dice.chance(0.8)};
        scene.environment = {dice.chance(0.7) ? "day" : "none", dice.between(0.2, 1), dice.between(-180, 180),
                             dice.chance(0.5), dice.chance(0.7)};
        scene.output.toneMap = static_cast<ToneMap>(dice.below(3));
        scene.output.textureFilter = static_cast<TextureFilter>(dice.below(5));
        scene.output.tintMipmaps = dice.chance(0.2);
        for (Object& object : scene.objects) {
            object.material.metallic = dice.between(0, 1);
            object.material.roughness = dice.between(0, 1);
            object.material.normalMap = dice.chance(0.5) ? "bricks" : "none";
            object.material.mirror = dice.chance(0.3) ? 0.5 : 0;
            object.material.transmission = dice.chance(0.3) ? 0.5 : 0;
        }
        expectAllExplained(scene, {64, 48}, 13);
    }
}

TEST_F(Verdicts, AShadowsRimIsExplainedBesideTheClampsMarker) {
    expectAllExplained(with(ballOnBox(), {"lights.0.shadows=true", "lights.0.intensity=3", "shadows.resolution=32",
                                          "output.channel=clamped"}),
                       kSize, 1);
}

TEST_F(Verdicts, NoPixelOfALessonIsUnexplained) {
    for (const Lesson& lesson : builtInLessons()) {
        for (int i = 0; i < std::ssize(lesson.steps); ++i) {
            SCOPED_TRACE(fmt::format("{} {}", lesson.name, i + 1));
            expectAllExplained(withFewSamples(sceneOfStep(lesson, i)), {240, 90}, 7);
        }
    }
}

TEST_F(Verdicts, AWrongPixelIsUnexplainedWhateverElseTheSceneHas) {
    for (const char* change : {"shading.model=phong", "objects.1.material.texture=uv", "lights.0.shadows=true",
                               "output.antialias=grid", "output.antialias=msaa", "overlays.wireframe=true"}) {
        const Image image = draw(with(ballOnBox(), {change}), {192, 144});
        int all = 0;
        int unexplained = 0;
        for (const ivec2 place : pixelsOf(image.size / 4)) {
            Pixel wrong = image.at(4 * place);
            wrong.r = static_cast<std::uint8_t>(wrong.r + (wrong.r < 128 ? 24 : -24));
            const PixelReport report = judge(0, 4 * place, wrong);
            all += report.surface ? 1 : 0;
            unexplained += report.surface && report.verdict == Verdict::Unexplained ? 1 : 0;
        }
        // The rest lie on an edge of a surface, a shadow or the pattern, where a correct GPU could give either colour.
        EXPECT_GT(all, 500);
        EXPECT_GT(unexplained, 0.98 * all) << change;
        RecordProperty(change, fmt::format("{} of {}", unexplained, all));
    }
}

TEST_F(Verdicts, AWiresColourNeedsAWireNearby) {
    const Image image =
        draw(with(flatStage(), {"objects.0.mesh=cube", "objects.0.detail=2", "overlays.wireframe=true"}), {101, 101});
    const Pixel wire = image.at({50, 40});
    EXPECT_EQ(judge(0, {50, 40}, wire).verdict, Verdict::Overlay);
    EXPECT_EQ(judge(0, {52, 40}, wire).verdict, Verdict::Unexplained);
    EXPECT_EQ(judge(0, {50, 40}, {128, 128, 128, 255}).verdict, Verdict::Unexplained);
}

}  // namespace
}  // namespace shadelab
