#include "gl/target.hpp"

#include "base/error.hpp"

#include <algorithm>

namespace shadelab::gl {
namespace {

void flipRows(Image& image) {
    for (int top = 0, bottom = image.size.y - 1; top < bottom; ++top, --bottom) {
        std::swap_ranges(&image.at({0, top}), &image.at({0, top}) + image.size.x, &image.at({0, bottom}));
    }
}

}  // namespace

Target::Target(const TargetFormat& format) : format_(format) {
    const int largest = integer(GL_MAX_TEXTURE_SIZE);
    if (format.size.x > largest || format.size.y > largest) {
        fail("a picture of {}×{} is too large for this driver, whose limit is {} a side", format.size.x, format.size.y,
             largest);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
    attach(color_, GL_COLOR_ATTACHMENT0, format.color, GL_RGBA, GL_UNSIGNED_BYTE);
    if (format.depth == GL_DEPTH24_STENCIL8) {
        attach(depth_, GL_DEPTH_STENCIL_ATTACHMENT, format.depth, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8);
    } else if (format.depth != GL_NONE) {
        attach(depth_, GL_DEPTH_ATTACHMENT, format.depth, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE);
    }
    checkErrors("making a picture buffer");
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        fail("the driver cannot draw a picture of {}×{} with these depth bits and samples", format.size.x,
             format.size.y);
    }
    samples_ = integer(GL_SAMPLES);
}

void Target::attach(const Texture& texture, GLenum attachment, GLenum internalFormat, GLenum layout, GLenum type) {
    const ivec2 size = format_.size;
    bindTexture(0, textureType(), texture.id());
    if (format_.samples > 0) {
        glTexImage2DMultisample(textureType(), format_.samples, internalFormat, size.x, size.y, GL_TRUE);
    } else {
        glTexImage2D(textureType(), 0, static_cast<GLint>(internalFormat), size.x, size.y, 0, layout, type, nullptr);
        setFilter(textureType(), GL_NEAREST, GL_NEAREST);
    }
    glBindTexture(textureType(), 0);
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, textureType(), texture.id(), 0);
}

void Target::bind() const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
    glViewport(0, 0, format_.size.x, format_.size.y);
}

void Target::bindColor(int unit) const {
    bindTexture(unit, textureType(), color_.id());
}

Image Target::read(Rect region) const {
    return readPixels(framebuffer_.id(), region, format_.size.y);
}

Image readPixels(GLuint framebuffer, Rect region, int height) {
    Image image(region.size);
    const Rect source = fromBottom(region, height);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glReadPixels(source.origin.x, source.origin.y, source.size.x, source.size.y, GL_RGBA, GL_UNSIGNED_BYTE,
                 image.pixels.data());
    flipRows(image);
    return image;
}

void Target::write(const Image& image) {
    Image flipped = image;
    flipRows(flipped);
    bindColor(0);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, image.size.x, image.size.y, GL_RGBA, GL_UNSIGNED_BYTE,
                    flipped.pixels.data());
}

Target& ensure(std::optional<Target>& target, const TargetFormat& format) {
    if (!target || target->format() != format) target.emplace(format);
    return *target;
}

void scissor(Rect region, int height) {
    const Rect box = fromBottom(region, height);
    glEnable(GL_SCISSOR_TEST);
    glScissor(box.origin.x, box.origin.y, std::max(box.size.x, 0), std::max(box.size.y, 0));
}

void checkErrors(const char* during) {
    const GLenum error = glGetError();
    if (error == GL_OUT_OF_MEMORY) fail("the graphics driver ran out of memory while {}; try a smaller size", during);
    if (error != GL_NO_ERROR) fail("OpenGL reported error 0x{:04X} while {}", error, during);
}

int mostSamples() {
    return std::min(
        {integer(GL_MAX_SAMPLES), integer(GL_MAX_COLOR_TEXTURE_SAMPLES), integer(GL_MAX_DEPTH_TEXTURE_SAMPLES)});
}

}  // namespace shadelab::gl
