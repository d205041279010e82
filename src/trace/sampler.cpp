#include "trace/sampler.hpp"

#include <memory>

namespace shadelab {

/// The first two dimensions of Sobol's sequence, shuffled and scrambled anew for each set, after Burley (2020).
const Sampler2D::Sets& Sampler2D::sets() {
    // Owen's scramble: each bit is flipped or not by the bits above it.
    static const auto scrambled = [](std::uint32_t x, std::uint64_t key) {
        std::uint32_t flips = 0;
        for (unsigned above = 0; above < 32; ++above) {
            const std::uint64_t node = (std::uint64_t{1} << 32U | x) >> (32 - above);
            flips = flips << 1U | static_cast<std::uint32_t>(mixed(key << 33U | node) >> 63U);
        }
        return x ^ flips;
    };
    static const auto made = [] {
        auto all = std::make_unique<Sets>();
        for (std::size_t set = 0; set < kSets; ++set) {
            for (std::uint32_t point = 0; point < kPoints; ++point) {
                std::uint32_t x = 0;
                std::uint32_t y = 0;
                std::uint32_t across = 1U << 31U;
                std::uint32_t up = across;
                for (std::uint32_t index = scrambled(point, 3 * set) % kPoints; index != 0; index >>= 1U) {
                    x ^= index % 2 * across;
                    y ^= index % 2 * up;
                    across >>= 1U;
                    up ^= up >> 1U;
                }
                (*all)[set][point] = std::uint64_t{scrambled(x, 3 * set + 1)} << 32U | scrambled(y, 3 * set + 2);
            }
        }
        return all;
    }();
    return *made;
}

}  // namespace shadelab
