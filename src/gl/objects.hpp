#pragma once

#include "gl/api.hpp"

#include <memory>
#include <span>
#include <utility>

/// One move-only owner for each kind of OpenGL object. All need a current context.
namespace shadelab::gl {

template <typename Traits>
class Handle {
public:
    Handle() : id_(Traits::create()) {}
    explicit Handle(GLuint id) : id_(id) {}
    Handle(Handle&& other) noexcept : id_(std::exchange(other.id_, 0)) {}
    Handle& operator=(Handle&& other) noexcept {
        std::swap(id_, other.id_);
        return *this;
    }
    ~Handle() {
        if (id_ != 0) Traits::destroy(id_);
    }

    GLuint id() const { return id_; }

private:
    GLuint id_;
};

template <auto& Generate, auto& Delete>
struct Generated {
    static GLuint create() {
        GLuint id = 0;
        Generate(1, &id);
        return id;
    }
    static void destroy(GLuint id) { Delete(1, &id); }
};

struct ShaderTraits {
    static void destroy(GLuint id) { glDeleteShader(id); }
};

struct ProgramTraits {
    static GLuint create() { return glCreateProgram(); }
    static void destroy(GLuint id) { glDeleteProgram(id); }
};

using Buffer = Handle<Generated<glGenBuffers, glDeleteBuffers>>;
using VertexArray = Handle<Generated<glGenVertexArrays, glDeleteVertexArrays>>;
using Texture = Handle<Generated<glGenTextures, glDeleteTextures>>;
using Framebuffer = Handle<Generated<glGenFramebuffers, glDeleteFramebuffers>>;
using Renderbuffer = Handle<Generated<glGenRenderbuffers, glDeleteRenderbuffers>>;
using Shader = Handle<ShaderTraits>;
using ProgramHandle = Handle<ProgramTraits>;

struct FenceDeleter {
    void operator()(GLsync fence) const { glDeleteSync(fence); }
};
using Fence = std::unique_ptr<std::remove_pointer_t<GLsync>, FenceDeleter>;

/// Binds the buffer and replaces its contents.
template <typename T>
void upload(const Buffer& buffer, GLenum target, std::span<const T> items, GLenum usage = GL_STATIC_DRAW) {
    glBindBuffer(target, buffer.id());
    glBufferData(target, static_cast<GLsizeiptr>(items.size_bytes()), items.data(), usage);
}

inline void bindTexture(int unit, GLenum target, GLuint texture) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(target, texture);
}

inline void setFilter(GLenum target, GLint minify, GLint magnify) {
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, minify);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, magnify);
}

inline void clampToEdge(GLenum target) {
    glTexParameteri(target, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(target, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

inline void setEnabled(GLenum capability, bool enabled) {
    (enabled ? glEnable : glDisable)(capability);
}

inline int integer(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

}  // namespace shadelab::gl
