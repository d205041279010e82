// Prints a scene's mean frame time in milliseconds, drawn by shadelab or by the driver's OpenGL 1.x lighting.

#include "base/platform.hpp"
#include "gl/context.hpp"
#include "render/renderer.hpp"
#include "scene/scene_file.hpp"
#include "support/fixed_function.hpp"
#include "world/assets.hpp"

#include <chrono>
#include <functional>

namespace shadelab {
namespace {

constexpr int kWarmUpFrames = 3;
constexpr double kDegreesPerSecond = 36;  // As glmark2 turns its model.
constexpr double kMostDifferingShare = 0.0002;

/// `drawFrame` gets the seconds since the first timed frame.
double meanMilliseconds(double seconds, const std::function<void(double)>& drawFrame) {
    for (int i = 0; i < kWarmUpFrames; ++i) drawFrame(0);
    const auto start = std::chrono::steady_clock::now();
    double elapsed = 0;
    int frames = 0;
    for (; elapsed < seconds; ++frames) {
        drawFrame(elapsed);
        elapsed = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    }
    return 1000 * elapsed / frames;
}

void requireSamePicture(const Image& a, const Image& b) {
    double differing = 0;
    for (std::size_t i = 0; i < a.pixels.size(); ++i) {
        if (glm::any(glm::greaterThan(glm::abs(dvec3(a.pixels[i]) - dvec3(b.pixels[i])), dvec3(1)))) ++differing;
    }
    if (differing > kMostDifferingShare * static_cast<double>(a.pixels.size())) {
        fail("OpenGL 1.x draws another picture: {} pixels differ by more than one level", differing);
    }
}

double timeFrames(std::string_view mode, Scene scene, ivec2 size, double seconds) {
    const auto context = gl::makeOffscreenContext();
    Assets assets;
    Renderer renderer;
    if (mode == "opengl1") {
        renderer.draw(assets.load(scene, size));
        const Image ours = renderer.picture();
        const FixedFunction driver(assets.worldOf(scene), size);
        glEnable(GL_CULL_FACE);  // As any OpenGL 1.x program would for a closed mesh.
        const double time = meanMilliseconds(seconds, [&](double) { driver.draw(scene); });
        requireSamePicture(ours, driver.picture());
        return time;
    }
    if (mode != "still" && mode != "turning") fail("{}: expected still, turning or opengl1", mode);
    return meanMilliseconds(seconds, [&](double elapsed) {
        if (mode == "turning") scene.objects.at(0).rotation.y = kDegreesPerSecond * elapsed;
        renderer.forget();
        renderer.draw(assets.load(scene, size));
        renderer.compose();
        Renderer::finish();
    });
}

}  // namespace
}  // namespace shadelab

int main(int count, char** values) {
    using namespace shadelab;
    platform::keepFreedMemory();
    try {
        if (count != 6) fail("usage: frame_time still|turning|opengl1 SCENE WIDTH HEIGHT SECONDS");
        const ivec2 size(std::stoi(values[3]), std::stoi(values[4]));
        fmt::print("{}\n", timeFrames(values[1], loadScene(pathFromUtf8(values[2])), size, std::stod(values[5])));
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "frame_time: %s\n", error.what());
        return 1;
    }
}
