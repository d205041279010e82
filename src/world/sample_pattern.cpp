#include "world/sample_pattern.hpp"

#include <algorithm>
#include <numeric>
#include <random>

namespace shadelab {
namespace {

/// The columns and rows, as near to square as the count allows.
ivec2 strata(int count) {
    int rows = static_cast<int>(std::sqrt(count));
    while (count % rows != 0) --rows;
    return {count / rows, rows};
}

std::vector<SamplePass> grid(int count) {
    const ivec2 shape = strata(count);
    int shear = static_cast<int>(std::lround(std::sqrt(count)));
    while (std::gcd(shear, count) != 1) ++shear;
    std::vector<SamplePass> passes;
    for (int i = 0; i < count; ++i) {
        // A prime count has only one row, which would do nothing for level edges, so that grid is sheared.
        const dvec2 position = shape.y == 1 ? (dvec2(i, i * shear % count) + 0.5) / static_cast<double>(count)
                                            : (dvec2(ivec2(i % shape.x, i / shape.x)) + 0.5) / dvec2(shape);
        passes.push_back({position, 1.0 / count});
    }
    return passes;
}

std::vector<SamplePass> jittered(int count) {
    const ivec2 shape = strata(count);
    const int candidates = std::clamp(16 / count, 2, 8);
    std::mt19937 generator(count);  // Its sequence is the same everywhere, unlike the standard distributions'.
    const auto next = [&] { return static_cast<double>(generator()) / 0x1p32; };
    std::vector<SamplePass> passes;
    for (int i = 0; i < count; ++i) {
        const dvec2 stratum(ivec2(i % shape.x, i / shape.x));
        dvec2 within{0};
        for (int candidate = 0; candidate < candidates; ++candidate) {
            // Every second position mirrors the one before, so that the picture as a whole is not shifted.
            within = candidate % 2 == 1 ? 1.0 - within : dvec2{next(), next()};
            passes.push_back({(stratum + within) / dvec2(shape), 1.0 / count, i, candidate, candidates});
        }
    }
    return passes;
}

/// The candidate that a pixel picks. `place` counts from the bottom left, like gl_FragCoord.
int pickOf(ivec2 place, const SamplePass& pass) {
    const glm::uvec3 n(place, pass.sample);
    std::uint32_t h = n.x * 0x9E3779B1U + n.y * 0x85EBCA77U + n.z * 0xC2B2AE3DU;
    h = (h ^ (h >> 15)) * 0x2C1B3C6DU;
    h = (h ^ (h >> 13)) * 0x297A2D39U;
    return static_cast<int>(h >> 16) % pass.candidates;
}

}  // namespace

std::vector<SamplePass> samplePasses(const Output& output) {
    switch (output.antialias) {
        case Antialias::Grid: return grid(output.samples);
        case Antialias::Random: return jittered(output.samples);
        case Antialias::Quincunx:
            return {{{0.5, 0.5}, 0.5}, {{0, 0}, 0.125}, {{1, 0}, 0.125}, {{0, 1}, 0.125}, {{1, 1}, 0.125}};
        default: return {SamplePass{}};
    }
}

std::vector<SamplePass> passesOfPixel(const Output& output, ivec2 pixel, int rasterHeight) {
    std::vector<SamplePass> passes = samplePasses(output);
    const ivec2 place(pixel.x, rasterHeight - 1 - pixel.y);
    std::erase_if(passes, [&](const SamplePass& pass) { return pickOf(place, pass) != pass.candidate; });
    return passes;
}

}  // namespace shadelab
