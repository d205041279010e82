#pragma once

#include "base/files.hpp"
#include "scene/parameter.hpp"

/// Ways to fill a scene's views.
namespace shadelab {

/// One parameter and the values that it takes, in order.
using Sweep = std::vector<Override>;

/// From "PATH=A,B,C". Commas inside brackets or quotes do not separate.
Sweep parseSweep(std::string_view text, const Path& folder);

/// A few telling values of a parameter, around the one that it has.
Sweep sweepAround(const Address& address, const Value& current);

/// Replaces the views with a labelled row for one sweep, or a grid with a column for each value of the first of two.
void showSweeps(Scene& scene, std::span<const Sweep> sweeps);

void showShadingModels(Scene& scene);
void showShadingByReflection(Scene& scene);
void showTerms(Scene& scene);
/// The scene's built-in reflection beside the custom one.
void showCustomBesideBuiltIn(Scene& scene);

/// "Gouraud" or "$k_d$ = 0.4": what a view that makes this change is called.
std::string labelFor(const Override& change);

}  // namespace shadelab
