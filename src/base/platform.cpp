#include "base/platform.hpp"

#include "base/windows_api.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <random>

#ifndef _WIN32
#include <fcntl.h>
#include <pwd.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#endif

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace shadelab::platform {
namespace {

constexpr std::size_t kLargestWrite = std::size_t{1} << 30;

/// In the same folder, because only a rename within one file system is atomic.
Path temporaryBeside(const Path& target) {
    std::random_device random;
    return target.parent_path() / fmt::format(".shadelab-{:08x}{:08x}.tmp", random(), random());
}

}  // namespace

#ifdef _WIN32

namespace {

std::error_code lastError() {
    return {static_cast<int>(GetLastError()), std::system_category()};
}

/// Opened with no sharing, which is also a lock.
struct File : FileLock {
    File(const Path& path, DWORD creation)
        : handle(CreateFileW(path.c_str(), GENERIC_WRITE, 0, nullptr, creation, FILE_ATTRIBUTE_NORMAL, nullptr)) {}
    File(const File&) = delete;
    File& operator=(const File&) = delete;
    ~File() override {
        if (isOpen()) CloseHandle(handle);
    }

    bool isOpen() const { return handle != INVALID_HANDLE_VALUE; }
    bool write(std::string_view bytes) const {
        while (!bytes.empty()) {
            const auto size = static_cast<DWORD>(std::min(bytes.size(), kLargestWrite));
            DWORD written = 0;
            if (!WriteFile(handle, bytes.data(), size, &written, nullptr)) return false;
            bytes.remove_prefix(written);
        }
        return true;
    }

    HANDLE handle;
};

Path folderFromEnvironment(const wchar_t* name) {
    std::wstring value(32768, L'\0');
    value.resize(GetEnvironmentVariableW(name, value.data(), static_cast<DWORD>(value.size())));
    return value;
}

}  // namespace

std::vector<std::string> arguments(int count, char** /*values*/) {
    // main() gets them in the ANSI code page, which cannot spell every file name.
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> result;
    for (int i = 1; wide && i < count; ++i) {
        const std::u8string text = Path(wide[i]).u8string();
        result.emplace_back(text.begin(), text.end());
    }
    LocalFree(wide);
    return result;
}

Path homeFolder() {
    return folderFromEnvironment(L"USERPROFILE");
}

Path programFile() {
    std::wstring name(32768, L'\0');
    name.resize(GetModuleFileNameW(nullptr, name.data(), static_cast<DWORD>(name.size())));
    return name;
}

std::vector<Path> drives() {
    std::vector<Path> roots;
    for (DWORD present = GetLogicalDrives(), letter = 'A'; present != 0; present >>= 1, ++letter) {
        if (present & 1) roots.emplace_back(std::string{static_cast<char>(letter), ':', '\\'});
    }
    return roots;
}

Path configFolder() {
    Path base = folderFromEnvironment(L"XDG_CONFIG_HOME");
    if (!base.is_absolute()) base = folderFromEnvironment(L"APPDATA");
    if (!base.is_absolute()) base = homeFolder() / "AppData" / "Roaming";
    return base / "shadelab";
}

std::error_code replaceFile(const Path& target, std::string_view bytes) {
    const Path temporary = temporaryBeside(target);
    std::error_code error;
    {
        const File file(temporary, CREATE_NEW);
        if (!file.isOpen()) return lastError();
        if (!file.write(bytes) || !FlushFileBuffers(file.handle)) error = lastError();
    }
    // Permissions are inherited from the folder here, and a read-only target refuses the move.
    if (!error && !MoveFileExW(temporary.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH)) {
        error = lastError();
    }
    if (error) DeleteFileW(temporary.c_str());
    return error;
}

std::error_code writeToDevice(const Path& device, std::string_view bytes) {
    const File file(device, OPEN_EXISTING);
    return file.isOpen() && file.write(bytes) ? std::error_code() : lastError();
}

std::unique_ptr<FileLock> FileLock::tryAcquire(const Path& file) {
    auto lock = std::make_unique<File>(file, OPEN_ALWAYS);
    if (!lock->isOpen()) return nullptr;
    return lock;
}

#else

namespace {

#ifdef __APPLE__
constexpr std::string_view kConfigInHome = "Library/Application Support";
#else
constexpr std::string_view kConfigInHome = ".config";
#endif

std::error_code lastError() {
    return {errno, std::generic_category()};
}

/// Closing it also ends any flock() on it.
struct File : FileLock {
    File(const Path& path, int flags) : descriptor(open(path.c_str(), flags | O_CLOEXEC | O_NOCTTY, 0666)) {}
    File(const File&) = delete;
    File& operator=(const File&) = delete;
    ~File() override {
        if (isOpen()) close(descriptor);
    }

    bool isOpen() const { return descriptor >= 0; }
    bool write(std::string_view bytes) const {
        while (!bytes.empty()) {
            const ssize_t written = ::write(descriptor, bytes.data(), std::min(bytes.size(), kLargestWrite));
            if (written < 0 && errno != EINTR) return false;
            if (written > 0) bytes.remove_prefix(written);
        }
        return true;
    }
    /// True also on a file system that cannot do it.
    bool flush() const { return fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP; }

    int descriptor;
};

Path folderFromEnvironment(const char* name) {
    const char* value = std::getenv(name);
    return value ? value : "";
}

/// As far as allowed: only root can give a file away, and a memory stick has no permissions.
void copyOwnerAndMode(const struct stat& from, const File& to) {
    [[maybe_unused]] const bool keptGroup =
        fchown(to.descriptor, from.st_uid, from.st_gid) == 0 || fchown(to.descriptor, geteuid(), from.st_gid) == 0;
    fchmod(to.descriptor, from.st_mode & 0777);
}

}  // namespace

std::vector<std::string> arguments(int count, char** values) {
    return {values + std::min(count, 1), values + count};
}

Path homeFolder() {
    if (Path home = folderFromEnvironment("HOME"); !home.empty()) return home;
    const passwd* user = getpwuid(getuid());
    return user ? user->pw_dir : "/";
}

Path programFile() {
    std::string name = "/proc/self/exe";
#ifdef __APPLE__
    std::uint32_t size = 4096;
    name.assign(size, '\0');
    _NSGetExecutablePath(name.data(), &size);
#endif
    std::error_code ignored;
    return std::filesystem::canonical(name.c_str(), ignored);
}

std::vector<Path> drives() {
    return {};
}

Path configFolder() {
    const Path base = folderFromEnvironment("XDG_CONFIG_HOME");
    return (base.is_absolute() ? base : homeFolder() / kConfigInHome) / "shadelab";
}

std::error_code replaceFile(const Path& target, std::string_view bytes) {
    struct stat old {};
    const bool replacing = stat(target.c_str(), &old) == 0;
    // A rename would succeed even over a read-only file.
    if (replacing && access(target.c_str(), W_OK) != 0) return lastError();
    // Past the user's file size limit, fail with an error in place of being killed.
    std::signal(SIGXFSZ, SIG_IGN);

    const Path temporary = temporaryBeside(target);
    const File file(temporary, O_WRONLY | O_CREAT | O_EXCL);
    if (!file.isOpen()) return lastError();
    if (replacing) copyOwnerAndMode(old, file);
    if (!file.write(bytes) || !file.flush() || rename(temporary.c_str(), target.c_str()) != 0) {
        const std::error_code error = lastError();
        unlink(temporary.c_str());
        return error;
    }
    const File folder(target.parent_path() / ".", O_RDONLY | O_DIRECTORY);
    if (folder.isOpen()) folder.flush();  // So that the rename outlasts a power cut.
    return {};
}

std::error_code writeToDevice(const Path& device, std::string_view bytes) {
    const File file(device, O_WRONLY);
    return file.isOpen() && file.write(bytes) ? std::error_code() : lastError();
}

std::unique_ptr<FileLock> FileLock::tryAcquire(const Path& file) {
    auto lock = std::make_unique<File>(file, O_RDWR | O_CREAT);
    if (!lock->isOpen() || flock(lock->descriptor, LOCK_EX | LOCK_NB) != 0) return nullptr;
    return lock;
}

#endif

void keepFreedMemory() {
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
    mallopt(M_ARENA_MAX, 1);
#endif
}

}  // namespace shadelab::platform
