#pragma once

#include "picture/gestures.hpp"
#include "picture/live_picture.hpp"
#include "picture/marking.hpp"
#include "picture/plotter.hpp"
#include "web/panel.hpp"

namespace shadelab::web {

/// Whether it is the whole app, or a figure in somebody's page.
enum class Role { App, Figure, FigureWithoutText };

/// What the page knows of a frame that it asks for.
struct FrameRequest {
    ivec2 size{1};  ///< In the screen's pixels.
    int canvasHeight = 1;
    Style pictureStyle, pageStyle;
    vec2 inspectorRoom{320, 360};
    double seconds = 0;  ///< Since the frame before, if that came right before it.
    Activity activity = Activity::Resting;
    std::optional<vec2> pointer;
};

/// One live picture on a page, with its controls.
class Stage {
public:
    Stage(Opened opened, Assets& assets, Role role, std::vector<Address> controls);

    /// Draws into the canvas's top left, and describes all that goes over and around the picture.
    Json frame(const FrameRequest& request, FigureRenderer& figures);
    /// One of the widgets of the last description has been used.
    void use(const std::string& key, const Json& value, FigureRenderer& figures);
    /// Frees its buffers until the next frame.
    void release() { renderer_.reset(); }

    Lab lab;
    Gestures gestures;

private:
    Json describe(Widgets& widgets, const Renderer& renderer);
    void describeToolbar(Widgets& widgets);
    bool exploring() const { return role_ == Role::App && lab.session.lesson() == nullptr; }
    void describeMotion(Widgets& widgets);
    void describeWords(Widgets& widgets) const;
    void describeControls(Widgets& widgets);
    void describeNavigation(Widgets& widgets);
    void describeNotices(Widgets& widgets);

    Role role_;
    std::vector<Address> controls_;
    std::unique_ptr<Renderer> renderer_;
    LivePicture live_;
    Plotter plotter_;
    Marking marking_;
    Panel panel_;
    FrameTimes times_;
    FrameRequest last_;
};

}  // namespace shadelab::web
