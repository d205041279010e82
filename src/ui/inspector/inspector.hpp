#pragma once

#include "picture/plotter.hpp"
#include "ui/files.hpp"

namespace shadelab::ui {

/// The tabs at the window's right.
class Inspector {
public:
    Inspector(Lab& lab, Files& files, FigureRenderer& figures)
        : lab_(lab), files_(files), figures_(figures), plotter_(lab) {}

    void show(const Renderer& renderer, const FrameTimes& times);

private:
    void showTabs();
    void showDrawing(const Renderer& renderer, const FrameTimes& times);
    void showProbe(const Renderer& renderer);
    void showPlots(const Renderer& renderer, const FrameTimes& times);
    void showPixels(const Renderer& renderer);

    Lab& lab_;
    Files& files_;
    FigureRenderer& figures_;
    Plotter plotter_;
};

void showShaderTab(Lab& lab, Files& files, const Renderer& renderer);

}  // namespace shadelab::ui
