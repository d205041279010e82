#pragma once

#include "base/math.hpp"

#include <cstdint>

namespace shadelab {

/// The numbers for one sample of one pixel. Over a pixel's samples, each pair that is drawn covers the square evenly:
/// it is Sobol's sequence, shuffled and scrambled anew for each pair, after Burley (2020). Nothing is kept from one
/// sample to the next, so the order in which they are taken does not matter.
class Sampler2D {
public:
    Sampler2D(std::uint32_t seed, std::uint32_t pixel, std::uint32_t sample)
        : state_(mixed(mixed(seed) + pixel)), reversedIndex_(reversed(sample)) {}

    /// Each from 0 to just under 1.
    dvec2 pair() {
        const std::uint64_t key = mixed(state_ += 0x9E3779B97F4A7C15U);
        const auto low = static_cast<std::uint32_t>(key);
        const auto high = static_cast<std::uint32_t>(key >> 32U);
        const std::uint32_t index = reversed(scrambled(reversedIndex_, low ^ (high << 7U)));
        std::uint32_t second = index;  // Times Pascal's triangle, modulo 2.
        second ^= (second >> 1U) & 0x55555555U;
        second ^= (second >> 2U) & 0x33333333U;
        second ^= (second >> 4U) & 0x0F0F0F0FU;
        second ^= (second >> 8U) & 0x00FF00FFU;
        second ^= second >> 16U;
        return dvec2(reversed(scrambled(index, low)), reversed(scrambled(second, high))) * 0x1p-32;
    }

private:
    static std::uint64_t mixed(std::uint64_t x) {
        x = (x ^ (x >> 30U)) * 0xBF58476D1CE4E5B9U;
        x = (x ^ (x >> 27U)) * 0x94D049BB133111EBU;
        return x ^ (x >> 31U);
    }

    /// Each bit is flipped or not by the bits below it.
    static std::uint32_t scrambled(std::uint32_t x, std::uint32_t key) {
        x ^= x * 0x3D20ADEAU;
        x = (x + key) * ((key >> 16U) | 1U);
        x ^= x * 0x05526C56U;
        return x ^ (x * 0x53A22864U);
    }

    static std::uint32_t reversed(std::uint32_t x) {
        x = (x << 24U) | ((x & 0xFF00U) << 8U) | ((x >> 8U) & 0xFF00U) | (x >> 24U);
        x = ((x & 0x0F0F0F0FU) << 4U) | ((x >> 4U) & 0x0F0F0F0FU);
        x = ((x & 0x33333333U) << 2U) | ((x >> 2U) & 0x33333333U);
        return ((x & 0x55555555U) << 1U) | ((x >> 1U) & 0x55555555U);
    }

    std::uint64_t state_;
    std::uint32_t reversedIndex_;
};

}  // namespace shadelab
