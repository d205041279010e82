#pragma once

#include "ui/workspace.hpp"

/// Each of these queues a dialog, which shows when those before it have closed.
namespace shadelab::ui {

struct Reply {
    std::string label;
    std::function<void()> choose;  ///< May be empty.
};

/// The first reply is the suggested one, and Esc gives the last.
void ask(Workspace& workspace, std::string title, std::string text, std::vector<Reply> replies);

enum class FilePurpose { Open, Save };

struct FileRequest {
    std::string title;
    FilePurpose purpose = FilePurpose::Open;
    std::vector<std::string> extensions;  ///< A name to save under gets the first, if it has none of them.
    Path suggestion;
    std::function<void(const Path&)> use;
};

void chooseFile(Workspace& workspace, FileRequest request);

void openGallery(Workspace& workspace);
void openShortcutSheet(Workspace& workspace);

enum class ExportKind { Picture, Animation };
void openExport(Workspace& workspace, ExportKind kind);

enum class StepEdit { Add, Replace };
void openStepEditor(Workspace& workspace, StepEdit edit);

/// The first dialog, the running task's progress, and the notices.
void showDialogs(Workspace& workspace);

void dialogTitle(std::string_view text);
/// At the bottom right. Says which was pressed; the first has the accent.
std::optional<int> dialogButtons(Workspace& workspace, const std::vector<std::string>& labels);

}  // namespace shadelab::ui
