#pragma once

#include "base/image.hpp"

/// The built-in textures.
namespace shadelab {

/// Eight by eight squares, white and dark grey.
Image checkerPattern();
/// A ruled grid in which red grows with u and green with v.
Image uvPattern();

}  // namespace shadelab
