#pragma once

#include "base/files.hpp"

#include <memory>
#include <string>
#include <system_error>
#include <vector>

/// What differs between Linux, macOS and Windows. The console, dialogs and fonts have headers of their own.
namespace shadelab::platform {

/// The command line as UTF-8, without the program's name.
std::vector<std::string> arguments(int count, char** values);

/// shadelab's own folder for settings. It may not exist yet.
Path configFolder();
Path homeFolder();
/// The running program. Empty if the system does not say.
Path programFile();
/// The root of each, such as "C:/". Only Windows has any.
std::vector<Path> drives();

/// Has glibc keep freed memory for reuse. A software rasterizer frees its buffers after every frame, and getting them
/// from the system again can take as long as drawing. Call it before any thread starts.
void keepFreedMemory();

/// Writes a file beside `target`, flushes it to the disk and renames it over `target`, whose permissions it takes.
std::error_code replaceFile(const Path& target, std::string_view bytes);
/// For what must not be replaced, such as a pipe or /dev/null.
std::error_code writeToDevice(const Path& device, std::string_view bytes);

/// A lock that ends with its process, however that ends. It tells a running window's files from a killed one's.
class FileLock {
public:
    /// Null when another holder has the lock or the file cannot be made.
    static std::unique_ptr<FileLock> tryAcquire(const Path& file);
    virtual ~FileLock() = default;
};

}  // namespace shadelab::platform
