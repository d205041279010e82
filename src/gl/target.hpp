#pragma once

#include "base/image.hpp"
#include "gl/objects.hpp"

#include <optional>

namespace shadelab::gl {

struct TargetFormat {
    ivec2 size{1};
    GLenum color = GL_RGBA8;
    GLenum depth = GL_NONE;
    int samples = 0;  ///< 0 for an ordinary texture. The driver may give more than are asked for.

    bool operator==(const TargetFormat&) const = default;
};

/// A framebuffer with its buffers. Rectangles are given from the top left, like everywhere else.
class Target {
public:
    /// Throws an Error when the driver cannot make it.
    explicit Target(const TargetFormat& format);

    /// For drawing over all of it.
    void bind() const;
    /// With samples, this needs Capabilities::readsSamples.
    void bindColor(int unit) const;
    /// Into the framebuffer bound for drawing, in its coordinates. Samples are averaged as they are stored.
    void blit(Rect destination, GLenum filter) const;
    Image read(Rect region) const;
    void write(const Image& image);

    const TargetFormat& format() const { return format_; }
    GLuint framebuffer() const { return framebuffer_.id(); }
    GLuint depthBuffer() const { return depth_.id(); }
    /// The number that the driver gave.
    int samples() const { return samples_; }
    /// In a pixel, from 0 to 1. Empty where the driver does not tell.
    std::vector<dvec2> samplePositions() const;

private:
    GLenum textureType() const;
    void attach(const Renderbuffer& buffer, GLenum attachment, GLenum internalFormat) const;
    void attachColorTexture() const;

    TargetFormat format_;
    Framebuffer framebuffer_;
    Texture color_;
    Renderbuffer colorSamples_;  ///< In place of color_, where a texture cannot have samples.
    Renderbuffer depth_;
    int samples_ = 0;
};

/// Keeps the target if it already has that format.
Target& ensure(std::optional<Target>& target, const TargetFormat& format);

/// In OpenGL's coordinates, which start at the bottom of a framebuffer of that height.
inline Rect fromBottom(Rect rect, int height) {
    return {{rect.origin.x, height - rect.end().y}, rect.size};
}

void scissor(Rect region, int height);
Image readPixels(GLuint framebuffer, Rect region, int height);

/// Throws an Error if the driver has reported one since the last check.
void checkErrors(const char* during);

}  // namespace shadelab::gl
