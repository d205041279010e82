#include "render/copy_picture.hpp"

namespace shadelab {

void copyPicture(Device& device, const gl::Target& source, GLenum filter, Rect frame, Rect visible, int height) {
    const Rect to = gl::fromBottom(frame, height);
    gl::scissor(visible, height);
    gl::setEnabled(GL_SCISSOR_TEST, visible.size != to.size);
    if (gl::integer(GL_SAMPLE_BUFFERS) == 0) {
        source.blit(to, filter);
    } else {
        // A driver that is set to force anti-aliasing gives a multisampled window, and a blit into that is an error.
        source.bindColor(kImageUnit);
        gl::setFilter(GL_TEXTURE_2D, static_cast<GLint>(filter), static_cast<GLint>(filter));
        device.programs.usePass("fullscreen.vert", "copy.frag").set("rectangle", vec4(to.origin, to.size));
        glViewport(to.origin.x, to.origin.y, to.size.x, to.size.y);
        device.drawFullscreen();
    }
    glDisable(GL_SCISSOR_TEST);
}

}  // namespace shadelab
