#pragma once

#include "gl/context.hpp"
#include "gl/objects.hpp"
#include "ui/workspace.hpp"

namespace shadelab {

/// The window on the screen, with its OpenGL and ImGui contexts.
class Window : public ui::Host {
public:
    /// With no size it is 1280×720 at the display's scale, or as much of that as fits.
    Window(std::optional<ivec2> size, std::optional<double> scale);
    ~Window() override;

    ImTextureID makeTexture(const Image& image) override;
    void setFullscreen(bool fullscreen) override;
    void quit() override { quitting_ = true; }

    GLFWwindow* handle() const { return context_.window(); }
    bool quitting() const { return quitting_; }
    /// True once for each time that the user tries to close the window.
    bool takeCloseRequest();
    /// 0×0 while it is minimised.
    ivec2 framebufferSize() const;
    float displayScale() const;
    void setTitle(const std::string& title);
    void setVsync(bool vsync);

    void beginFrame(double secondsSinceLast, bool fontsChanged);
    /// Draws the picture, with ImGui's drawing over it.
    void endFrame(const Renderer& renderer, Rect picture);
    /// Between endFrame() and swap().
    Image screenshot() const;
    void swap();

private:
    gl::WindowContext context_;
    std::optional<double> scale_;
    std::vector<gl::Texture> textures_;
    Rect windowed_;
    std::string title_;
    std::optional<bool> vsync_;
    bool quitting_ = false;
};

}  // namespace shadelab
