#pragma once

#include "session/lab.hpp"

/// Suiting a choice to the scene, so that it shows at once and looks good.
namespace shadelab {

/// For what a change from `before` has just brought in: fog that was never set up, a first sky, GGX, glass or a mirror,
/// another type of light, and a new shape that no longer stands where the old one stood. A built-in lesson is left as
/// it is.
void fitWhatChanged(Lab& lab, const Scene& before);

/// In the order of the coefficient that each has alone.
enum class AttenuationLaw { None, Linear, Quadratic };
/// Empty for a mixture.
std::optional<AttenuationLaw> lawOf(const Light& light);
/// The light's intensity follows, so that the near side of the subject stays as bright as it was.
void chooseLaw(Lab& lab, int light, AttenuationLaw law);

}  // namespace shadelab
