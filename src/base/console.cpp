#include "base/console.hpp"

#include "base/files.hpp"
#include "base/windows_api.hpp"

#include <cstdio>
#include <cstdlib>

namespace shadelab::platform {

void useUtf8Console() {
#ifdef _WIN32
    // The console is the shell's, and keeps its code page after we are gone.
    static const UINT before = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8)) std::atexit([] { SetConsoleOutputCP(before); });
#endif
}

void closeOwnConsole() {
#ifdef _WIN32
    DWORD process = 0;
    if (GetConsoleProcessList(&process, 1) == 1) FreeConsole();
#endif
}

void showFatalError(const std::string& message) {
#ifdef _WIN32
    if (GetFileType(GetStdHandle(STD_ERROR_HANDLE)) == FILE_TYPE_UNKNOWN) {
        MessageBoxW(nullptr, pathFromUtf8(message).c_str(), L"shadelab", MB_ICONERROR);
        return;
    }
#endif
    std::fprintf(stderr, "shadelab: %s\n", message.c_str());
}

}  // namespace shadelab::platform
