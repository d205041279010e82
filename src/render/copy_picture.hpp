#pragma once

#include "render/device.hpp"

namespace shadelab {

/// Stretches `source` over `frame` in the framebuffer bound for drawing, which has that height. Only the `visible`
/// part is touched.
void copyPicture(Device& device, const gl::Target& source, GLenum filter, Rect frame, Rect visible, int height);

}  // namespace shadelab
