#pragma once

#include "base/math.hpp"

#include <memory>
#include <string>

struct GLFWwindow;

namespace shadelab::gl {

/// A current OpenGL 3.3 core context. Every GL object must be gone before it is.
class Context {
public:
    virtual ~Context() = default;
};

/// EGL with no display on Linux, else a hidden window. Throws an Error that says what to do when there is no OpenGL.
/// With SHADELAB_OPENGL_ES in the environment, EGL gives OpenGL ES instead, to draw as a browser does.
std::unique_ptr<Context> makeOffscreenContext();

enum class Visibility { Shown, Hidden };

/// GLFW with its one window.
class WindowContext : public Context {
public:
    /// Throws an Error that says what to do when there is no display or no OpenGL 3.3.
    WindowContext(ivec2 size, Visibility visibility);
    WindowContext(const WindowContext&) = delete;
    WindowContext& operator=(const WindowContext&) = delete;
    ~WindowContext() override;

    GLFWwindow* window() const { return window_; }

private:
    GLFWwindow* window_ = nullptr;
};

/// The driver's name for what draws, such as "llvmpipe (LLVM 15.0.6, 256 bits)".
std::string rendererName();

}  // namespace shadelab::gl
