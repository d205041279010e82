#pragma once

#include "base/image.hpp"

#include <functional>

namespace shadelab {

/// In a bump map, white stands this share of the image's width above black.
inline constexpr double kBumpHeight = 1.0 / 64;

/// The normals of a surface that repeats, by its heights from 0 to 1. Red points right and green up.
Image normalsOfHeights(ivec2 size, const std::function<double(ivec2)>& heightAt);

/// A grey image is a bump map, and any other is a normal map already.
Image asNormalMap(Image image);

}  // namespace shadelab
