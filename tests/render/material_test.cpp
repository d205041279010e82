// Skies, maps and filters in the real shaders, against the mathematics.

#include "base/srgb.hpp"
#include "images/png.hpp"
#include "lighting/environment_map.hpp"
#include "support/drawing.hpp"
#include "support/temp_folder.hpp"
#include "support/textbook.hpp"

#include <fmt/format.h>

namespace shadelab {
namespace {

class Materials : public Drawing {
protected:
    static dvec3 middle(const Scene& scene) { return {draw(scene, {33, 33}).at({16, 16})}; }

    /// A quad that faces N, seen from +Z.
    static Scene facing(dvec2 degrees, const Changes& changes) {
        Scene scene = with(with(flatStage(), {"objects.0.material.emissive=[0,0,0]", "camera.height=1"}), changes);
        scene.objects[0].rotation = {degrees, 0};
        return scene;
    }

    static dvec3 normalOf(dvec2 degrees) {
        const dvec2 a = glm::radians(degrees);
        return {std::cos(a.x) * std::sin(a.y), -std::sin(a.x), std::cos(a.x) * std::cos(a.y)};
    }

    /// By dense integration of the sky, from 0 to 255.
    static dvec3 underTheSky(const Scene& scene, const dvec3& N) {
        const World world = assets().worldOf(scene);
        const Material& material = world.instances[0].material;
        const dvec3 light = textbook::overHemisphere(N, 256, [&](const dvec3& L) {
            const textbook::Ggx ggx(material, N, L, {0, 0, 1});
            const bool matte = scene.shading.reflection != Reflection::Ggx;
            const dvec3 share =
                matte ? material.kd * material.diffuseColor * glm::dot(N, L) : ggx.diffuse + ggx.specular;
            return share / kPi * scene.environment.intensity * textbook::equirectangular(world.sky->radiance, L);
        });
        return 255.0 * glm::min(light, 1.0);
    }

    static constexpr std::array<dvec2, 4> kTilts{{{0, 0}, {-30, -20}, {20, 40}, {-50, 35}}};
};

TEST_F(Materials, GgxDrawsTheWorkedValuesUnderEveryShadingModel) {
    const Scene scene =
        sceneOf(R"({"camera": {"position": [3, 3, 0], "projection": "orthographic"}, "ambient": [0, 0, 0],
        "lights": [{"type": "directional", "direction": [1, -2, 0], "intensity": 0.4}], "objects": [{"mesh": "plane"}],
        "shading": {"reflection": "ggx"}})");
    const std::array<std::pair<dvec2, dvec3>, 4> worked{{{{0, 0.5}, {0.80317, 0.45979, 0.28810}},
                                                         {{0, 1}, {0.69799, 0.35461, 0.18292}},
                                                         {{1, 0.5}, {2.31514, 1.15791, 0.57930}},
                                                         {{1, 0.8}, {0.57410, 0.28714, 0.14365}}}};
    for (const auto& [numbers, color] : worked) {
        for (const char* model : {"shading.model=flat", "shading.model=gouraud", "shading.model=phong"}) {
            Scene shown = with(scene, {model});
            shown.objects[0].material.metallic = numbers.x;
            shown.objects[0].material.roughness = numbers.y;
            EXPECT_LE(gap(middle(shown), 0.4 * 255 * color), 1) << model;
        }
    }
}

TEST_F(Materials, AUniformSkyGivesAMatteSurfaceItsOwnColour) {
    for (const dvec2 tilt : kTilts)
        EXPECT_LE(gap(middle(facing(tilt, {"environment.image=white"})), 255 * 0.7 * dvec3(0.8, 0.4, 0.2)), 1);
}

TEST_F(Materials, UnderAUniformSkyGgxReflectsItsIntegral) {
    for (const dvec2 tilt : kTilts) {
        for (const char* keys :
             {R"({"roughness": 0.35})", R"({"roughness": 0.4, "metallic": 1})", R"({"roughness": 1, "metallic": 1})"}) {
            const Scene scene = facing(tilt, {"environment.image=white", "shading.reflection=ggx",
                                              fmt::format("objects.0.material={}", keys)});
            EXPECT_LE(gap(middle(scene), underTheSky(scene, normalOf(tilt))), 1) << keys;
        }
    }
}

TEST_F(Materials, DiffuseSkyLightIsTheDenseIntegral) {
    for (const char* sky : {"environment.image=studio", "environment.image=day", "environment.image=sunset"}) {
        for (const dvec2 tilt : kTilts) {
            const Scene scene = facing(tilt, {sky});
            EXPECT_LE(gap(middle(scene), underTheSky(scene, normalOf(tilt))), 1) << sky;
        }
    }
}

TEST_F(Materials, ThePrefilteredSkyIsTheDenseIntegralOfItsLobe) {
    for (const double roughness : {0.25, 0.5, 0.75}) {
        for (const char* name : {"environment.image=studio", "environment.image=day"}) {
            const World world = assets().worldOf(with({}, {name}));
            const dvec3 R = normalOf(kTilts[1]);
            const auto lobe = [&](const dvec3& L) {
                return glm::dot(R, L) / std::pow((1 + glm::dot(R, L)) / 2 * (std::pow(roughness, 4) - 1) + 1, 2);
            };
            const dvec3 dense =
                textbook::overHemisphere(
                    R, 256,
                    [&](const dvec3& L) { return lobe(L) * textbook::equirectangular(world.sky->radiance, L); }) /
                textbook::overHemisphere(R, 256, lobe);
            const double toLevels = 255 / std::max(largestOf(dense), 1.0);  // Exposed so that it is not clamped.
            EXPECT_LE(gap(toLevels * EnvironmentMap({}, world.sky.get()).blurredAlong(R, roughness), toLevels * dense),
                      1)
                << name << ", " << roughness;
        }
    }
}

/// That lobe only stands in for the true one, so this holds the picture to the error that the docs give.
TEST_F(Materials, GlossySkyLightIsNearTheDenseIntegral) {
    for (const double roughness : {0.25, 0.45, 0.7, 1.0}) {
        double worst = 0;
        double total = 0;
        for (const char* sky : {"environment.image=studio", "environment.image=day", "environment.image=sunset"}) {
            for (const dvec2 tilt : kTilts) {
                const Scene scene = facing(tilt, {sky, "shading.reflection=ggx", "objects.0.material.metallic=1",
                                                  fmt::format("objects.0.material.roughness={}", roughness)});
                const double error = gap(middle(scene), underTheSky(scene, normalOf(tilt)));

                worst = std::max(worst, error);
                total += error;
            }
        }
        EXPECT_LE(worst, 20) << roughness;
        RecordProperty(fmt::format("roughness_{}", roughness), fmt::format("mean {:.1f}, worst {}", total / 12, worst));
    }
}

TEST_F(Materials, ANormalMapsRedIsRightAndItsGreenIsUp) {
    const TempFolder folder;
    Scene scene = facing({0, 0}, {"output.channel=normals"});
    scene.objects[0].material.normalMap = toUtf8(folder.write("n.png", encodePng(Image({2, 2}, {176, 191, 227, 255}))));
    EXPECT_LE(gap(middle(scene), {176, 191, 227}), 1);
    EXPECT_LE(gap(middle(with(scene, {"output.encoding=srgb"})), {176, 191, 227}), 1);
    EXPECT_LE(gap(middle(with(scene, {"objects.0.uv_repeat=[-1,1]"})), {255 - 176, 191, 227}), 1);
    EXPECT_LE(gap(middle(with(scene, {"mistakes.flipped_green=true"})), {176, 255 - 191, 227}), 1);
    const dvec3 decoded = 2.0 * glm::pow((dvec3(176, 191, 227) / 255.0 + 0.055) / 1.055, dvec3(2.4)) - 1.0;
    EXPECT_LE(gap(middle(with(scene, {"mistakes.srgb_normal_map=true"})), 127.5 * (glm::normalize(decoded) + 1.0)), 1);
}

TEST_F(Materials, AGreyImageIsABumpMapWithWhiteOnTop) {
    const TempFolder folder;
    Image ramp({64, 64});
    for (const ivec2 texel : pixelsOf(ramp.size)) ramp.at(texel) = Pixel(glm::ivec3(4 * texel.x), 255);
    Scene scene = facing({0, 0}, {"output.channel=normals", "objects.0.material.normal_strength=1"});
    scene.objects[0].material.normalMap = toUtf8(folder.write("h.png", encodePng(ramp)));
    EXPECT_LE(gap(middle(scene), 127.5 * (glm::normalize(dvec3(-4.0 / 255, 0, 1)) + 1.0)), 1);
}

TEST_F(Materials, MipmapsAverageLightAndTheLevelFollowsTheFootprint) {
    const Scene stripes = facing(
        {0, 0},
        {R"(objects.0.material={"unlit": true, "diffuse_color": [1, 1, 1], "texture": "stripes"})", "camera.height=2"});
    EXPECT_LE(gap(middle(stripes), dvec3(127.5)), 1);
    EXPECT_LE(gap(middle(with(stripes, {"output.encoding=srgb"})), dvec3(188)), 1);
    for (const Pixel& pixel : draw(with(stripes, {"output.texture_filter=nearest"}), {33, 33}).pixels)
        EXPECT_EQ(pixel.r % 255, 0);
    // 512 texels over 64 pixels is level 3, which is green.
    const Image tinted = draw(with(stripes, {"output.tint_mipmaps=true"}), {64, 64});
    EXPECT_LE(gap(tinted.at({32, 32}), 127.5 * dvec3(0.35, 1, 0.35)), 1);
}

/// One triangle that faces +Z and fills the stage, with that material and one texel as its texture 0.
Scene gltfStage(const TempFolder& folder, Pixel texel, const std::string& material) {
    folder.write("texel.png", encodePng(Image({1, 1}, texel)));
    const std::array<float, 15> vertices{-9, -9, 0, 9, -9, 0, 0, 9, 0};
    folder.write("a.bin", {reinterpret_cast<const char*>(vertices.data()), sizeof vertices});
    Scene scene = flatStage();
    scene.objects[0] = {.file = toUtf8(folder.write("a.gltf", R"({"asset": {"version": "2.0"},
        "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}], "images": [{"uri": "texel.png"}], "textures": [{"source": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "material": 0}]}],
        "buffers": [{"uri": "a.bin", "byteLength": 60}], "bufferViews": [{"buffer": 0, "byteLength": 60}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": 3},
                      {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "type": "VEC2", "count": 3}],
        "materials": [)" + material + "]}"))};
    return scene;
}

TEST_F(Materials, AnUnlitGltfGreyIsTheSameAsAFactorAndAsATexture) {
    for (const std::string grey :
         {R"("baseColorFactor": [0.1878, 0.1878, 0.1878, 1])", R"("baseColorTexture": {"index": 0})"}) {
        const TempFolder folder;
        const Scene scene =
            gltfStage(folder, {120, 120, 120, 255},
                      R"({"extensions": {"KHR_materials_unlit": {}}, "pbrMetallicRoughness": {)" + grey + "}}");
        for (const char* encoding : {"output.encoding=none", "output.encoding=srgb"})
            EXPECT_LE(gap(middle(with(scene, {encoding})), dvec3(120)), 1) << grey << ", " << encoding;
    }
}

TEST_F(Materials, GltfKeepsOcclusionInRedRoughnessInGreenAndMetalInBlueAllLinear) {
    const TempFolder folder;
    const Scene scene =
        with(gltfStage(folder, {51, 153, 204, 255}, R"({"occlusionTexture": {"index": 0, "strength": 0.5},
        "pbrMetallicRoughness": {"baseColorFactor": [0.8, 0.5, 0.2, 1], "roughnessFactor": 0.8, "metallicFactor": 0.5,
                                 "metallicRoughnessTexture": {"index": 0}}})"),
             {"shading.reflection=ggx", "output.encoding=srgb", "output.antialias=none"});
    const dvec3 color(0.8, 0.5, 0.2);
    const textbook::Ggx ggx({.diffuseColor = color, .metallic = 0.5 * 0.8, .roughness = 0.8 * 0.6}, {0, 0, 1},
                            {0, 0.6, 0.8}, {0, 0, 1});
    for (const char* method : {"tracing.method=none", "tracing.method=whitted"}) {
        const Scene lit = with(scene, {method, R"(lights=[{"type": "directional", "direction": [0, -3, -4]}])"});
        EXPECT_LE(gap(middle(lit), 255.0 * encodeSrgb(ggx.diffuse + ggx.specular)), 1) << method;
        const Scene dim = with(scene, {method, "ambient=[1,1,1]", "objects.0.material.ka=1"});
        EXPECT_LE(gap(middle(dim), 255.0 * encodeSrgb(color * (1 + 0.5 * (0.2 - 1)))), 1) << method;
    }
}

TEST_F(Materials, CrispTexelsAreSquares) {
    const TempFolder folder;
    Image art({2, 1}, {0, 0, 0, 255});
    art.at({1, 0}) = Pixel(255);
    Scene scene =
        facing({0, 0}, {R"(objects.0.material={"unlit": true, "diffuse_color": [1, 1, 1]})", "camera.height=2"});
    scene.objects[0].material.texture = toUtf8(folder.write("art.png", encodePng(art)));
    EXPECT_EQ(draw(with(scene, {"objects.0.material.crisp=true"}), {32, 32}).at({14, 16}).r, 0);
    EXPECT_NEAR(draw(with(scene, {"objects.0.material.crisp=false"}), {32, 32}).at({14, 16}).r, 255 * 6.5 / 16, 1);
}

}  // namespace
}  // namespace shadelab
