#pragma once

#include "base/error.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <limits>
#include <string_view>

namespace shadelab {

/// The number stored at `offset`. Throws an Error when the bytes end before it does.
template <typename Number>
Number numberAt(std::string_view bytes, std::size_t offset, std::endian order = std::endian::little) {
    if (offset > bytes.size() || bytes.size() - offset < sizeof(Number)) fail("the file is cut short");
    std::array<char, sizeof(Number)> stored{};
    std::memcpy(stored.data(), bytes.data() + offset, stored.size());
    if (order != std::endian::native) std::reverse(stored.begin(), stored.end());
    return std::bit_cast<Number>(stored);
}

/// The kinds of number that PLY and glTF files store.
enum class Scalar { Int8, Uint8, Int16, Uint16, Int32, Uint32, Float32, Float64 };

/// Calls `work` with a zero of the C++ type that matches.
template <typename Work>
auto withTypeOf(Scalar scalar, Work work) {
    switch (scalar) {
        case Scalar::Int8: return work(std::int8_t{});
        case Scalar::Uint8: return work(std::uint8_t{});
        case Scalar::Int16: return work(std::int16_t{});
        case Scalar::Uint16: return work(std::uint16_t{});
        case Scalar::Int32: return work(std::int32_t{});
        case Scalar::Uint32: return work(std::uint32_t{});
        case Scalar::Float32: return work(float{});
        case Scalar::Float64: break;
    }
    return work(double{});
}

inline std::size_t sizeOf(Scalar scalar) {
    return withTypeOf(scalar, [](auto zero) { return sizeof(zero); });
}

inline double scalarAt(std::string_view bytes, std::size_t offset, Scalar scalar,
                       std::endian order = std::endian::little) {
    return withTypeOf(scalar, [&](auto zero) -> double { return numberAt<decltype(zero)>(bytes, offset, order); });
}

/// The value that stands for 1 when this kind of number holds a fraction.
inline double fullScale(Scalar scalar) {
    return withTypeOf(scalar, [](auto zero) {
        using Limits = std::numeric_limits<decltype(zero)>;
        return Limits::is_integer ? static_cast<double>(Limits::max()) : 1.0;
    });
}

}  // namespace shadelab
