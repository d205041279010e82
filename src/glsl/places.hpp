#pragma once

#include <span>
#include <string>
#include <string_view>

/// A line of GLSL that ends in `// @name` is a place, where assembly may put something else.
namespace shadelab {

/// Puts `code` in the stead of each line that has that name.
struct PlaceRule {
    std::string_view place;
    std::string code;
};

/// Takes out the names of the places that the rules fill. Lines keep their numbers and their indentation.
std::string fillPlaces(std::string_view glsl, std::span<const PlaceRule> rules);

/// Replaces the loop that starts at `place` with a copy of its body for each rule, filled by that rule.
std::string unrollAt(std::string_view glsl, std::string_view place, std::span<const PlaceRule> turns);

std::string withoutPlaceNames(std::string_view glsl);

}  // namespace shadelab
