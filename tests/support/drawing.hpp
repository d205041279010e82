#pragma once

#include "gl/context.hpp"
#include "render/renderer.hpp"
#include "support/scenes.hpp"
#include "world/assets.hpp"

#include <gtest/gtest.h>

namespace shadelab {

/// Draws with the real shaders. One context and one renderer serve all tests, so each program compiles once.
/// Every draw also checks that OpenGL reports no error.
class Drawing : public testing::Test {
protected:
    static constexpr ivec2 kSize{96, 72};

    static Assets& assets() { return shared().assets; }
    static Renderer& renderer() { return shared().renderer; }

    static const std::vector<LoadedView>& drawnViews() { return shared().drawn.views; }

    /// Says whether any view had to be drawn.
    static bool redraw(const Scene& scene, ivec2 size = kSize, const DrawOptions& options = {}) {
        shared().drawn = assets().load(scene, size);
        return renderer().draw(shared().drawn, options);
    }

    static Image draw(const Scene& scene, ivec2 size = kSize, const DrawOptions& options = {}) {
        redraw(scene, size, options);
        return renderer().picture();
    }

private:
    struct Shared {
        std::unique_ptr<gl::Context> context = gl::makeOffscreenContext();
        Assets assets;
        Renderer renderer;
        LoadedScene drawn;
    };

    /// Never destroyed: the driver's own exit handlers may run first.
    static Shared& shared() {
        static auto* const one = new Shared;
        return *one;
    }
};

/// Row by row from the top left.
inline std::vector<ivec2> pixelsOf(ivec2 size) {
    std::vector<ivec2> pixels;
    pixels.reserve(static_cast<std::size_t>(size.x) * size.y);
    for (int i = 0; i < size.x * size.y; ++i) pixels.emplace_back(i % size.x, i / size.x);
    return pixels;
}

inline dvec2 centerOf(ivec2 pixel) {
    return dvec2(pixel) + 0.5;
}

/// The largest difference in red, green or blue, in whole levels.
inline double gap(const dvec3& a, const dvec3& b) {
    const dvec3 error = glm::abs(glm::round(a) - glm::round(b));
    return std::max({error.r, error.g, error.b});
}

/// How many pixels differ by more than `levels`.
inline int countDiffering(const Image& a, const Image& b, double levels = 1) {
    int count = 0;
    for (std::size_t i = 0; i < a.pixels.size(); ++i) count += gap(a.pixels[i], b.pixels.at(i)) > levels ? 1 : 0;
    return count;
}

/// One unit is 25 pixels of a picture 100 high, X runs right and Y up, and the quad glows white on black.
inline Scene flatStage() {
    return sceneOf(R"({"camera": {"position": [0, 0, 5], "projection": "orthographic", "height": 4},
        "background": [0, 0, 0], "ambient": [0, 0, 0], "lights": [],
        "objects": [{"mesh": "quad", "material": {"emissive": [1, 1, 1]}}]})");
}

}  // namespace shadelab
