#ifdef _WIN32

#include "base/system_dialog.hpp"
#include "base/windows_api.hpp"

#include <future>

namespace shadelab::platform {
namespace {

std::wstring toWide(std::string_view utf8) {
    return pathFromUtf8(utf8).wstring();
}

FileAnswer runDialog(const FileQuestion& question, HWND owner) {
    std::wstring patterns;
    for (const std::string& extension : question.extensions)
        patterns += (patterns.empty() ? L"*" : L";*") + toWide(extension);
    const std::wstring filter = patterns + L'\0' + patterns + L'\0';
    const std::wstring title = toWide(question.title);
    std::error_code ignored;
    Path start = question.suggestion;
    if (std::filesystem::is_directory(start, ignored)) start /= "";
    const Path folder = start.parent_path().make_preferred();
    std::wstring name = start.filename().wstring();
    name.resize(32768);

    OPENFILENAMEW form{};
    form.lStructSize = sizeof form;
    form.hwndOwner = owner;
    form.lpstrFilter = patterns.empty() ? nullptr : filter.c_str();
    form.lpstrFile = name.data();
    form.nMaxFile = static_cast<DWORD>(name.size());
    form.lpstrInitialDir = folder.c_str();
    form.lpstrTitle = title.c_str();
    const bool saving = question.purpose == FileQuestion::Purpose::Save;
    form.Flags =
        OFN_NOCHANGEDIR | OFN_HIDEREADONLY | OFN_PATHMUSTEXIST | (saving ? OFN_OVERWRITEPROMPT : OFN_FILEMUSTEXIST);

    const bool joined = SUCCEEDED(CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED));
    const bool chosen = saving ? GetSaveFileNameW(&form) : GetOpenFileNameW(&form);
    const bool failed = !chosen && CommDlgExtendedError() != 0;
    if (joined) CoUninitialize();
    using State = FileAnswer::State;
    return chosen ? FileAnswer{State::Chosen, name.c_str()} : FileAnswer{failed ? State::Failed : State::Cancelled};
}

/// The call blocks, so it has a thread to itself.
class DialogThread {
public:
    explicit DialogThread(const FileQuestion& question)
        : answer_(std::async(std::launch::async, [this, question, owner = GetActiveWindow()] {
              thread_ = GetCurrentThreadId();
              return runDialog(question, owner);
          })) {}

    ~DialogThread() {
        while (answer_.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) {
            if (thread_ != 0) EnumThreadWindows(thread_, closeIfShown, 0);
            MSG message{};
            PeekMessageW(&message, nullptr, 0, 0, PM_NOREMOVE);  // The dialog waits for its owner to answer.
        }
    }

    FileAnswer poll() const {
        return answer_.wait_for(std::chrono::seconds(0)) == std::future_status::ready ? answer_.get() : FileAnswer{};
    }

private:
    static BOOL CALLBACK closeIfShown(HWND window, LPARAM /*unused*/) {
        if (IsWindowVisible(window)) PostMessageW(window, WM_CLOSE, 0, 0);
        return TRUE;
    }

    std::atomic<DWORD> thread_ = 0;
    std::shared_future<FileAnswer> answer_;
};

}  // namespace

SystemDialog askSystemForFile(const FileQuestion& question) {
    if (GetEnvironmentVariableW(L"SHADELAB_OWN_DIALOGS", nullptr, 0) != 0) return nullptr;
    return [dialog = std::make_shared<DialogThread>(question)] { return dialog->poll(); };
}

}  // namespace shadelab::platform

#endif
