#pragma once

#include "base/math.hpp"

#include <cstdint>

namespace shadelab {

/// The numbers for one sample of one pixel. Over a pixel's samples, each pair that is drawn covers the square evenly:
/// it comes from a set of Sobol's points, with bits flipped at random for each pixel. Nothing is kept from one sample
/// to the next, so the order in which they are taken does not matter.
class Sampler2D {
public:
    Sampler2D(std::uint32_t seed, std::uint32_t pixel, std::uint32_t sample)
        : sets_(&sets()), state_(mixed(mixed(std::uint64_t{seed} << 32U | sample / kPoints) + pixel)), index_(sample) {}

    /// Each from 0 to just under 1.
    dvec2 pair() {
        std::uint64_t bits = mixed(state_ += 0x9E3779B97F4A7C15U);
        // A path that outlasts the sets goes on with plain random numbers.
        bits ^= drawn_ < kSets ? (*sets_)[drawn_][(index_ ^ bits) % kPoints] : mixed(bits + index_);
        ++drawn_;
        return dvec2(static_cast<std::uint32_t>(bits >> 32U), static_cast<std::uint32_t>(bits)) * 0x1p-32;
    }

private:
    static constexpr std::uint32_t kSets = 32;
    static constexpr std::uint32_t kPoints = 1024;
    using Sets = std::array<std::array<std::uint64_t, kPoints>, kSets>;

    static const Sets& sets();

    /// SplitMix64's.
    static std::uint64_t mixed(std::uint64_t x) {
        x = (x ^ (x >> 30U)) * 0xBF58476D1CE4E5B9U;
        x = (x ^ (x >> 27U)) * 0x94D049BB133111EBU;
        return x ^ (x >> 31U);
    }

    const Sets* sets_;
    std::uint64_t state_;
    std::uint32_t index_;
    std::uint32_t drawn_ = 0;
};

}  // namespace shadelab
