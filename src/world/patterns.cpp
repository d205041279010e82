#include "world/patterns.hpp"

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

}  // namespace

Image checkerPattern() {
    return paint([](ivec2 texel) { return dvec3(isOdd(texel / kSquare) ? 1 : 0.2); });
}

Image uvPattern() {
    return paint([](ivec2 texel) {
        const ivec2 within = (texel + 1) % kSquare;
        if (within.x < 2 || within.y < 2) return dvec3(1);
        const ivec2 square = texel / kSquare;
        const dvec2 uv = dvec2(square) / 7.0;
        return dvec3(0.15 + 0.85 * uv, 0.9 - 0.35 * (uv.x + uv.y)) * (isOdd(square) ? 1 : 0.8);
    });
}

}  // namespace shadelab
