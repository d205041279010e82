#pragma once

#include "ui/workspace.hpp"

/// Opening and saving, with the questions that keep work from being lost. A failure becomes a notice.
namespace shadelab::ui {

/// Any file that shadelab knows. A texture goes on `object`.
void openPath(Workspace& workspace, const Path& file, int object);
/// Loads its models with a progress bar, and then shows it. Asks nothing.
void load(Workspace& workspace, Opened opened);
void chooseAndOpen(Workspace& workspace);
/// For a parameter that names a model, a texture or a shader.
void chooseFileFor(Workspace& workspace, const Address& address);

void newScene(Workspace& workspace);
void startLesson(Workspace& workspace, const Lesson& lesson);
void closeLesson(Workspace& workspace);
void quit(Workspace& workspace);

enum class Naming { KeepName, AskName };
void saveScene(Workspace& workspace, Naming naming, const std::function<void()>& then = {});
void saveLesson(Workspace& workspace, Naming naming, const std::function<void()>& then = {});
/// The whole window, with the probe and the plots.
void saveScreenshot(Workspace& workspace);
void exportHandout(Workspace& workspace);

}  // namespace shadelab::ui
