#pragma once

#include "base/image.hpp"

#include <string_view>

namespace shadelab {

/// The image as the EXIF orientation in its JPEG file says to hold it. Any other file leaves it as it is.
Image heldUpright(Image image, std::string_view file);

}  // namespace shadelab
