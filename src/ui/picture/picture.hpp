#pragma once

#include "ui/picture/light_markers.hpp"

namespace shadelab::ui {

/// The picture's part of the window: takes the mouse, has the scene drawn, and annotates it.
class Picture {
public:
    void show(Workspace& workspace);
    /// Whether the mouse or the wheel is changing something, so that an undo step is not over yet.
    bool busy() const;

private:
    enum class Drag { None, Orbit, Pan, Zoom, Light, Probe, Divider };

    void takeMouse(Workspace& workspace);
    void hover(Workspace& workspace, int cell);
    void press(Workspace& workspace, int cell);
    void drag(Workspace& workspace);
    void release(Workspace& workspace);
    void render(Workspace& workspace);
    int coarseness(const Workspace& workspace);
    void reportProblems(Workspace& workspace);

    Drag drag_ = Drag::None;
    LightGrip grip_;
    bool moved_ = false;
    double lastWheel_ = -1;

    Scene drawn_;
    std::optional<Anchor> probed_;
    int beginnings_ = 0;
    Warnings warned_;
    std::string shaderError_;

    int coarseness_ = 1;
    int slowFrames_ = 0;
    bool timed_ = false;  ///< The last frame drew the scene and compiled nothing, so its time is telling.
};

}  // namespace shadelab::ui
