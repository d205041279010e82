#pragma once

#include "base/image.hpp"

#include <string_view>

/// Both functions throw an Error for a damaged file, and in a build without libwebp.
namespace shadelab {

#ifdef SHADELAB_HAS_WEBP
inline constexpr bool kReadsWebp = true;
#else
inline constexpr bool kReadsWebp = false;
#endif

ivec2 webpSize(std::string_view bytes);
Image decodeWebp(std::string_view bytes);

}  // namespace shadelab
