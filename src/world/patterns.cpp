#include "world/patterns.hpp"
#include "images/normal_map.hpp"

#include <glm/gtc/noise.hpp>

namespace shadelab {
namespace {

constexpr int kSide = 512;
constexpr int kSquare = kSide / 8;

template <typename ColorAt>
Image paint(ColorAt colorAt) {
    Image image({kSide, kSide});
    for (int y = 0; y < kSide; ++y) {
        for (int x = 0; x < kSide; ++x) image.at({x, kSide - 1 - y}) = Pixel(colorAt(ivec2(x, y)) * 255.0 + 0.5, 255);
    }
    return image;
}

bool isOdd(ivec2 square) {
    return (square.x + square.y) % 2 == 1;
}

/// Eight by eight squares, white and dark grey.
Image checkerPattern() {
    return paint([](ivec2 texel) { return dvec3(isOdd(texel / kSquare) ? 1 : 0.2); });
}

/// A ruled grid in which red grows with u and green with v.
Image uvPattern() {
    return paint([](ivec2 texel) {
        const ivec2 within = (texel + 1) % kSquare;
        if (within.x < 2 || within.y < 2) return dvec3(1);
        const ivec2 square = texel / kSquare;
        const dvec2 uv = dvec2(square) / 7.0;
        return dvec3(0.15 + 0.85 * uv, 0.9 - 0.35 * (uv.x + uv.y)) * (isOdd(square) ? 1 : 0.8);
    });
}

/// From −1 to 1, with so many waves across the image, at whose edges it repeats.
double noiseAt(ivec2 texel, float waves) {
    return glm::perlin(vec2(texel) * (waves / kSide), vec2(waves));
}

/// Four bricks across and eight rows up, every other row shifted by half a brick.
struct Brick {
    static constexpr ivec2 kSize{kSide / 4, kSide / 8};

    explicit Brick(ivec2 texel) {
        const int row = texel.y / kSize.y;
        const ivec2 shifted{(texel.x + row % 2 * kSize.x / 2) % kSide, texel.y};
        const dvec2 within = dvec2(shifted % kSize) + 0.5;
        const dvec2 toEdge = glm::min(within, dvec2(kSize) - within);
        inset = std::min(toEdge.x, toEdge.y) + 1.2 * noiseAt(texel, 24);
        const int number = 4 * row + shifted.x / kSize.x;
        shade = glm::fract(number * number * std::numbers::phi);
    }

    double inset;  ///< In texels from the middle of the mortar.
    double shade;  ///< From 0 to 1, and its own for each brick.
};

dvec3 brickColor(ivec2 texel) {
    const Brick brick(texel);
    const dvec3 clay = glm::mix(dvec3(0.66, 0.3, 0.22), dvec3(0.84, 0.48, 0.33), brick.shade);
    return glm::mix(dvec3(0.76, 0.73, 0.68), clay, glm::smoothstep(2.5, 4.5, brick.inset)) *
           (0.95 + 0.06 * noiseAt(texel, 48));
}

double brickHeight(ivec2 texel) {
    return 0.12 + 0.72 * glm::smoothstep(1.5, 10.0, Brick(texel).inset) + 0.1 * noiseAt(texel, 32);
}

double studHeight(ivec2 texel) {
    constexpr int kSpacing = kSide / 4;
    const double out = glm::length((dvec2(texel % kSpacing) + 0.5) / double{kSpacing} - 0.5) / 0.36;
    return 2.6 * std::max(1 - out * out, 0.0);
}

double rippleHeight(ivec2 texel) {
    const double out = glm::length((dvec2(texel) + 0.5) / double{kSide} - 0.5);
    return 0.6 * std::cos(2 * kPi * 13 * out) * (1 - glm::smoothstep(0.25, 0.5, out));
}

/// As paint() does, it counts rows from the bottom.
Image normalsOf(double (*heightAt)(ivec2)) {
    return normalsOfHeights(ivec2(kSide), [&](ivec2 texel) { return heightAt({texel.x, kSide - 1 - texel.y}); });
}

}  // namespace

std::optional<Image> builtInTexture(std::string_view name) {
    if (name == "checker") return checkerPattern();
    if (name == "uv") return uvPattern();
    if (name == "bricks") return paint(brickColor);
    if (name == "bricks_heights") return paint([](ivec2 texel) { return dvec3(brickHeight(texel)); });
    if (name == "bricks_normals") return normalsOf(brickHeight);
    if (name == "stripes") return paint([](ivec2 texel) { return dvec3(texel.y / 4 % 2); });
    return std::nullopt;
}

std::optional<Image> builtInNormalMap(std::string_view name) {
    if (name == "bricks") return normalsOf(brickHeight);
    if (name == "studs") return normalsOf(studHeight);
    if (name == "ripples") return normalsOf(rippleHeight);
    return std::nullopt;
}

}  // namespace shadelab
