#pragma once

#include "ui/inspector/inspector.hpp"
#include "ui/picture/picture.hpp"

namespace shadelab::ui {

/// Lays out the window, and shows each part in its region.
class Interface {
public:
    /// Between ImGui's NewFrame() and Render().
    void show(Workspace& workspace);

    /// How large to draw everything: what the display and the user ask for, as far as the window has room.
    static float scaleFor(const Workspace& workspace, ivec2 windowSize, float displayScale);

private:
    void followSession(Workspace& workspace);
    void foldWhatDoesNotFit(Workspace& workspace, float width);
    void showRegions(Workspace& workspace);

    Picture picture_;
    Inspector inspector_;
    int beginnings_ = 0;
    bool inLesson_ = false;
    bool panelWasOpen_ = true;
    bool panelFolded_ = false;                     ///< Closed only to make room for the inspector.
    std::optional<InspectorTab> foldedInspector_;  ///< And the other way round.
};

/// A texture goes on the object under the mouse.
void dropFiles(Workspace& workspace, std::span<const Path> files, vec2 place);

}  // namespace shadelab::ui
