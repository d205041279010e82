#pragma once

#include "figures/handout.hpp"
#include "ui/files.hpp"

#include <utility>

namespace shadelab::ui {

enum class ExportKind { Picture, Animation };

/// Asks how and where, and writes pictures and handouts with a progress bar.
class Exports {
public:
    Exports(Lab& lab, Dialogs& dialogs, Files& files, FigureRenderer& figures)
        : lab_(lab), dialogs_(dialogs), files_(files), figures_(figures) {}

    void exportFigure(ExportKind kind);
    void exportHandout(HandoutKind kind);
    /// The whole window, with the probe and the plots.
    void askForScreenshot();

    /// Where to save the window, once the dialog that named the file has gone. Empty when it is not wanted.
    Path takeScreenshotFile() { return std::exchange(screenshotFile_, {}); }
    void saveScreenshot(const Image& window, const Path& file);

private:
    void savePicture(const FigureOptions& options, const Path& file);
    void saveAnimation(const FigureOptions& options, int frames, const Path& file);
    void reportWritten(const std::string& what) { lab_.notices.post(Severity::Info, "Wrote " + what); }

    Lab& lab_;
    Dialogs& dialogs_;
    Files& files_;
    FigureRenderer& figures_;
    Path screenshotFile_;
};

}  // namespace shadelab::ui
