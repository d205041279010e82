#pragma once

#include "lighting/reflection_case.hpp"

namespace shadelab {

/// What a function is graded on, always the same: lights from all round, grazing and behind the surface too, eyes from
/// straight on to grazing, and materials in which no two values are alike. They keep away from where right answers may
/// differ: N·L = 0, L = −V, an eye behind the surface, and n = 0.
std::span<const ReflectionCase> gradingCases();

/// The normal that a blend between vertices leaves, for the case with that index, when nothing makes it unit again.
dvec3 shortNormalOf(const ReflectionCase& given, std::size_t index);

}  // namespace shadelab
