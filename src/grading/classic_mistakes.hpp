#pragma once

#include "lighting/reflection_case.hpp"

#include <string_view>

namespace shadelab {

struct ClassicMistake {
    std::string_view name;    ///< For scripts.
    std::string_view advice;  ///< In markup.
};

/// Within half a level of 255, or 0.2% of a larger value.
bool nearlyEqual(const dvec3& value, const dvec3& expected);

/// The mistakes that would turn the reference's results into these, in every case. None are known unless the reference
/// is Lambert's, Phong's or Blinn's model.
std::vector<ClassicMistake> classicMistakesIn(std::span<const ReflectionCase> cases, std::span<const Reflected> results,
                                              std::span<const Reflected> reference);

}  // namespace shadelab
