#pragma once

#include "controls/interface.hpp"
#include "viewport/live_picture.hpp"
#include "web/page_host.hpp"
#include "web/widget_writer.hpp"

namespace shadelab::web {

enum class Medium { Screen, Paper };

/// What the page knows of a frame that it asks for.
struct FrameRequest {
    ivec2 size{1};  ///< In the screen's pixels.
    int canvasHeight = 1;
    Style pictureStyle, pageStyle;
    controls::Room room = controls::Room::BothSides;
    vec2 inspectorRoom{320, 360};
    float rowHeight = 30;
    double seconds = 0;  ///< Since the frame before, if that came right before it.
    Activity activity = Activity::Resting;
    std::optional<vec2> pointer;
    Medium medium = Medium::Screen;
};

/// One live picture on a page, with its interface.
class Stage {
public:
    Stage(const Opened& opened, Page& page, WorkingCopy workingCopy, controls::Role role,
          std::vector<Address> figureControls);

    /// Draws into the canvas's top left, and describes all that goes over and around the picture.
    Json frame(const FrameRequest& request);
    /// The same with nothing drawn, so that work can still be saved where drawing fails.
    Json describe();
    /// One of the widgets of the last description has been used.
    void use(const std::string& key, const Json& value);
    /// Says whether the key meant anything.
    bool press(const controls::KeyPress& key);
    /// One of those of the last description.
    Image drawPicture(const std::string& version) const;

    /// Frees its buffers until the next frame.
    void release() { renderer_.reset(); }
    /// Shows what it was made with again, and the code that the store now has for that.
    void startOver();

    WorkingCopy work;
    Lab lab;
    Settings settings;
    PageHost host;
    controls::Interface ui;

private:
    bool showsPicture() const { return host.role != controls::Role::Desk; }
    Json describe(WidgetWriter& writer, const Renderer& renderer);

    Opened first_;
    std::unique_ptr<Renderer> renderer_;
    LivePicture live_;
    FrameTimes times_;
    FrameRequest last_;
    std::string openMenu_;
    std::map<std::string, controls::Picture> pictures_;
};

}  // namespace shadelab::web
