#ifndef _WIN32

#include "base/child_process.hpp"
#include "base/system_dialog.hpp"

#include <cstdlib>

namespace shadelab::platform {
namespace {

using CommandLine = std::vector<std::string>;

#ifdef __APPLE__

/// The user's words are the script's arguments, never its text. It has no filter, which would need registered types.
std::vector<CommandLine> dialogPrograms(const FileQuestion& question, const Path& start) {
    const std::string choice = question.purpose == FileQuestion::Purpose::Save
                                   ? "choose file name default name (item 3 of argv)"
                                   : "choose file";
    return {{"osascript", "-e", "on run argv", "-e", "set place to POSIX file (item 1 of argv)", "-e", "activate", "-e",
             "POSIX path of (" + choice + " with prompt (item 2 of argv) default location place)", "-e", "end run",
             start.parent_path(), question.title, start.filename()}};
}

#else

/// "*.[oO][bB][jJ]", since GTK minds the letter case.
std::string patternOf(std::string_view extension) {
    std::string pattern = "*";
    for (const char c : extension) {
        const bool letter = c >= 'a' && c <= 'z';
        pattern += letter ? std::string{'[', c, static_cast<char>(c - 'a' + 'A'), ']'} : std::string{c};
    }
    return pattern;
}

std::vector<CommandLine> dialogPrograms(const FileQuestion& question, const Path& start) {
    std::string names;
    std::string patterns;
    for (const std::string& extension : question.extensions) {
        names += (names.empty() ? "*" : " *") + extension;
        patterns += ' ' + patternOf(extension);
    }
    const bool saving = question.purpose == FileQuestion::Purpose::Save;
    const std::string title = "--title=" + question.title;
    CommandLine zenity{"zenity", "--file-selection", title, "--filename=" + start.string()};
    if (saving) zenity.insert(zenity.end(), {"--save", "--confirm-overwrite"});
    if (!names.empty()) zenity.push_back("--file-filter=" + names + " |" + patterns);
    const CommandLine kdialog{"kdialog", title, saving ? "--getsavefilename" : "--getopenfilename", start, names};
    if (std::getenv("KDE_FULL_SESSION") != nullptr) return {kdialog, zenity};
    return {zenity, kdialog};
}

#endif

/// Each of these programs prints the path on one line, or ends with 1 when the user cancels.
FileAnswer answerOf(ChildProcess& program) {
    using State = FileAnswer::State;
    const std::optional<int> status = program.exitStatus();
    if (!status) return {State::Waiting};
    if (*status == 1) return {State::Cancelled};
    std::string_view path = program.output();
    if (path.ends_with('\n')) path.remove_suffix(1);
    return *status == 0 && path.starts_with('/') ? FileAnswer{State::Chosen, path} : FileAnswer{State::Failed};
}

}  // namespace

SystemDialog askSystemForFile(const FileQuestion& question) {
    if (std::getenv("SHADELAB_OWN_DIALOGS") != nullptr) return nullptr;
    // An absolute path cannot be taken for an option, and a slash at its end marks a folder.
    std::error_code ignored;
    Path start = std::filesystem::current_path(ignored) / question.suggestion;
    if (std::filesystem::is_directory(start, ignored)) start /= "";
    for (const CommandLine& command : dialogPrograms(question, start)) {
        if (const std::shared_ptr<ChildProcess> program = ChildProcess::tryStart(command)) {
            return [program] { return answerOf(*program); };
        }
    }
    return nullptr;
}

}  // namespace shadelab::platform

#endif
