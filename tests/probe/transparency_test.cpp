// Surfaces that let through what is behind them: in the picture, in shadows, in picking and in the probe.

#include "images/png.hpp"
#include "probe/verdict.hpp"
#include "support/drawing.hpp"
#include "support/temp_folder.hpp"

namespace shadelab {
namespace {

class Transparency : public Drawing {
protected:
    static constexpr ivec2 kSquare{100, 100};

    /// A quad that glows in one colour, at a depth.
    static Object pane(const dvec3& color, double z, double opacity) {
        Object quad = flatStage().objects.front();
        quad.position.z = z;
        quad.material.emissive = color;
        quad.material.opacity = opacity;
        return quad;
    }

    /// White, with its left half clear.
    std::string halfClear() const {
        Image image({2, 1}, Pixel(255));
        image.at({0, 0}).a = 0;
        return toUtf8(folder.write("half.png", encodePng(image)));
    }

    /// The probe must predict it too.
    static void expectPixel(const Scene& scene, ivec2 pixel, const dvec3& expected) {
        const Pixel drawn = draw(scene, kSquare).at(pixel);
        EXPECT_LE(gap(drawn, 255.0 * expected), 1) << pixel.x << ", " << pixel.y;
        const Viewpoint viewpoint(scene.camera, kSquare);
        EXPECT_EQ(reportPixel(scene, assets().worldOf(scene), viewpoint, pixel, drawn).verdict, Verdict::Agrees);
    }

    TempFolder folder;
    Scene scene = flatStage();
};

TEST_F(Transparency, PanesBlendFromBackToFrontInWhateverOrderTheyAreListed) {
    const std::array panes{pane({1, 0, 0}, 1, 0.5), pane({0, 1, 0}, 0, 0.25), pane({0, 0, 1}, -1, 1)};
    std::array order{0, 1, 2};
    do {
        scene.objects = {panes[order[0]], panes[order[1]], panes[order[2]]};
        expectPixel(scene, {45, 42}, {0.5, 0.5 * 0.25, 0.5 * 0.75});
    } while (std::ranges::next_permutation(order).found);
}

TEST_F(Transparency, AnOpaqueSurfaceHidesAPaneBehindIt) {
    scene.objects = {pane({1, 0, 0}, 1, 1), pane({0, 1, 0}, 0, 0.5)};
    expectPixel(scene, {45, 42}, {1, 0, 0});
}

TEST_F(Transparency, ATexturesAlphaMultipliesTheOpacity) {
    folder.write("veil.png", encodePng(Image({1, 1}, Pixel(255, 255, 255, 102))));
    folder.write("veil.mtl", "newmtl veil\nKd 0\nKe 1 0 0\nd 0.5\nmap_d veil.png\n");
    const Path veil =
        folder.write("veil.obj", "mtllib veil.mtl\nv -1 -1 1\nv 1 -1 1\nv 0 1 1\nvt 0 0\nusemtl veil\nf 1/1 2/1 3/1\n");
    scene.objects = {{.file = toUtf8(veil)}, pane({0, 0, 1}, 0, 1)};
    expectPixel(scene, {48, 55}, {0.2, 0, 0.8});
}

TEST_F(Transparency, ACutOutShowsAndPicksWhatIsBehindIt) {
    scene.objects = {pane({1, 0, 0}, 1, 1), pane({0, 0, 1}, 0, 1)};
    scene = with(scene, {"objects.0.material.texture=" + halfClear(), "objects.0.material.cut_out=0.5"});
    expectPixel(scene, {38, 42}, {0, 0, 1});
    expectPixel(scene, {62, 42}, {1, 0, 0});
    EXPECT_EQ(pick(assets().worldOf(scene), {scene.camera, kSquare}, {}, {38, 42}).value().instance, 1);
}

TEST_F(Transparency, LightPassesThroughACutOut) {
    // The light comes from above at 45 degrees, past a quad that is out of the eye's way.
    scene =
        sceneOf(R"({"camera": {"position": [0, 0, 5], "projection": "orthographic", "height": 4}, "ambient": [0, 0, 0],
        "lights": [{"type": "directional", "direction": [0, -1, -1], "shadows": true}],
        "objects": [{"mesh": "quad", "position": [0, 3, 3]},
                    {"mesh": "quad", "material": {"kd": 1, "ks": 0, "diffuse_color": [1, 1, 1]}}]})");
    scene = with(scene, {"objects.0.material.texture=" + halfClear(), "objects.0.material.cut_out=0.5"});
    expectPixel(scene, {38, 42}, dvec3(std::sqrt(0.5)));
    expectPixel(scene, {62, 42}, dvec3(0));
}

TEST_F(Transparency, OfTwoFacesBackToBackTheOneThatFacesTheEyeIsSeen) {
    folder.write("a.mtl", "newmtl red\nKd 0\nKe 1 0 0\nnewmtl green\nKd 0\nKe 0 1 0\n");
    const std::string corners = "mtllib a.mtl\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n";
    const std::string front = "usemtl red\nf 1 2 3 4\n";
    const std::string back = "usemtl green\nf 4 3 2 1\n";
    for (const auto& [name, faces] : {std::pair("a.obj", front + back), {"b.obj", back + front}}) {
        scene.objects = {{.file = toUtf8(folder.write(name, corners + faces))}};
        scene.camera.position.z = 5;
        expectPixel(scene, {45, 42}, {1, 0, 0});
        scene.camera.position.z = -5;
        expectPixel(scene, {45, 42}, {0, 1, 0});
    }
}

}  // namespace
}  // namespace shadelab
