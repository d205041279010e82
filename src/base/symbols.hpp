#pragma once

#include <string_view>

/// The lecture's terms and vectors. Each keeps one colour wherever it is shown.
namespace shadelab {

enum class Term { None, Emissive, Ambient, Diffuse, Specular };

enum class Arrow { N, L, V, R, H };
inline constexpr std::string_view kArrowLetters = "NLVRH";

inline std::string_view letterOf(Arrow arrow) {
    return kArrowLetters.substr(static_cast<std::size_t>(arrow), 1);
}

}  // namespace shadelab
