#pragma once

#include "geometry/mesh.hpp"

#include <bit>

namespace shadelab {

/// Tells the distinct elements of a list from their repeats.
struct Numbering {
    std::vector<Index> numbers;  ///< For each element. They count up in order of first appearance.
    std::vector<Index> firsts;   ///< For each number, where in the list it first appears.
};

/// Compares bits, so `Element` must have no padding, and -0 differs from 0.
template <typename Element>
Numbering numberDistinct(const std::vector<Element>& elements) {
    using Bits = std::array<std::uint32_t, sizeof(Element) / 4>;
    constexpr Index kFree = ~Index{0};
    // Open addressing, since a node for each of millions of corners would take most of a model's loading time.
    std::vector<Index> firstInSlot(std::bit_ceil(elements.size() + elements.size() / 4 + 1), kFree);
    const std::size_t mask = firstInSlot.size() - 1;
    Numbering result{std::vector<Index>(elements.size())};
    // Each element first puts its name in its own slot. With no branches, the processor waits for many slots at once,
    // and on a scan most elements are then known to be new.
    for (auto i = static_cast<Index>(elements.size()); i-- > 0;) {
        std::uint64_t hash = 0;
        for (const std::uint32_t word : std::bit_cast<Bits>(elements[i]))
            hash = (std::rotl(hash, 29) ^ word) * 0x9E3779B97F4A7C15;
        result.numbers[i] = static_cast<Index>((hash >> 32) & mask);
        firstInSlot[result.numbers[i]] = i;
    }
    for (Index i = 0; i < elements.size(); ++i) {
        const auto bits = std::bit_cast<Bits>(elements[i]);
        std::size_t slot = result.numbers[i];
        while (firstInSlot[slot] != i && firstInSlot[slot] != kFree &&
               std::bit_cast<Bits>(elements[firstInSlot[slot]]) != bits) {
            slot = (slot + 1) & mask;
        }
        if (firstInSlot[slot] == i || firstInSlot[slot] == kFree) {
            firstInSlot[slot] = i;
            result.numbers[i] = static_cast<Index>(result.firsts.size());
            result.firsts.push_back(i);
        } else {
            result.numbers[i] = result.numbers[firstInSlot[slot]];
        }
    }
    return result;
}

/// The values at those places.
template <typename Value>
std::vector<Value> gather(const std::vector<Value>& values, std::span<const Index> places) {
    std::vector<Value> result;
    result.reserve(places.size());
    for (const Index place : places) result.push_back(values[place]);
    return result;
}

}  // namespace shadelab
