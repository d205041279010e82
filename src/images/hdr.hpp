#pragma once

#include "base/image.hpp"

#include <string_view>

namespace shadelab {

/// Whether the bytes begin as a Radiance .hdr file does.
bool isHdr(std::string_view bytes);

/// Throws an Error that says what is wrong with it.
FloatImage decodeHdr(std::string_view bytes);

}  // namespace shadelab
