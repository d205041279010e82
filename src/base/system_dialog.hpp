#pragma once

#include "base/files.hpp"

#include <functional>
#include <vector>

namespace shadelab::platform {

struct FileQuestion {
    enum class Purpose { Open, Save };

    Purpose purpose = Purpose::Open;
    std::string title;
    std::vector<std::string> extensions;  ///< With their dots, as in ".obj". None shows every file.
    Path suggestion;                      ///< A folder to start in, or a file.
};

struct FileAnswer {
    enum class State { Waiting, Chosen, Cancelled, Failed };

    State state = State::Waiting;
    Path file;  ///< As typed, so it may lack an extension. The user has agreed to replace a file of just this name.
};

/// Never blocks: call it once a frame until the answer is no longer Waiting. Dropping it closes the dialog.
using SystemDialog = std::function<FileAnswer()>;

/// Shows the system's own file dialog: Windows's, macOS's, or on Linux zenity or kdialog. Empty when there is none, or
/// when SHADELAB_OWN_DIALOGS is set.
SystemDialog askSystemForFile(const FileQuestion& question);

}  // namespace shadelab::platform
