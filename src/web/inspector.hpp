#pragma once

#include "picture/plotter.hpp"
#include "web/widgets.hpp"

namespace shadelab::web {

/// The probe's numbers, a plot, the magnifier or the shader's editor, with the tabs that choose among them.
struct Inspector {
    Lab& lab;
    Plotter& plotter;
    const Renderer& renderer;
    const FrameTimes& times;
    vec2 room;  ///< For a drawing.

    void describe(Widgets& widgets) const;

private:
    void describeProbe(Widgets& widgets) const;
    void describePlots(Widgets& widgets) const;
    void describePixels(Widgets& widgets) const;
    void describeShader(Widgets& widgets) const;
};

}  // namespace shadelab::web
