#ifdef SHADELAB_HAS_FIXED_FUNCTION

#include "support/fixed_function.hpp"
#include "support/drawing.hpp"

namespace shadelab {
namespace {

/// A random scene cut down to what OpenGL 1.x can express.
Scene classicScene(unsigned seed) {
    Dice dice(seed);
    Scene scene = randomScene(dice);
    scene.background = dvec3(0);
    scene.camera.projection = Projection::Perspective;
    scene.shading = {.model = ShadingModel::Gouraud, .reflection = Reflection::Blinn, .viewer = scene.shading.viewer};
    scene.output = {};
    scene.fog.mode = static_cast<FogMode>(seed % 4);
    scene.fog.distance = FogDistance::Depth;
    scene.fog.per = FogRate::Fragment;
    for (Light& light : scene.lights) {
        light.range = 0;
        light.clampAttenuation = false;
        light.innerAngle = light.outerAngle;
    }
    for (Object& object : scene.objects) object.detail = 5;
    return scene;
}

using OpenGl1 = Drawing;

TEST_F(OpenGl1, LightsLikeGouraudWithBlinnPhong) {
    constexpr ivec2 kLarge{320, 240};
    int worst = 0;
    for (unsigned seed = 0; seed < 16; ++seed) {
        const Scene scene = classicScene(seed);
        const Image ours = draw(scene, kLarge);
        const FixedFunction driver(assets().worldOf(scene), kLarge);
        driver.draw(scene);
        const int differing = countDiffering(ours, driver.picture());
        EXPECT_LE(differing, 0.0002 * kLarge.x * kLarge.y) << seed;
        EXPECT_GT(countDiffering(ours, Image(kLarge)), 2000) << seed;
        worst = std::max(worst, differing);
    }
    RecordProperty("most_pixels_beyond_one_level", worst);
}

}  // namespace
}  // namespace shadelab

#endif
