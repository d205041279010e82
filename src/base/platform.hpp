#pragma once

#include "base/files.hpp"

#include <memory>
#include <string>
#include <vector>

/// Everything that differs between Linux, macOS and Windows.
namespace shadelab::platform {

/// The command line as UTF-8, without the program's name.
std::vector<std::string> arguments(int count, char** values);

/// shadelab's own folder for settings. It may not exist yet.
Path configFolder();
Path homeFolder();

/// A lock that ends with its process, however that ends. It tells a running window's files from a killed one's.
class FileLock {
public:
    /// Null when another holder has the lock or the file cannot be made.
    static std::unique_ptr<FileLock> tryAcquire(const Path& file);
    virtual ~FileLock() = default;
};

}  // namespace shadelab::platform
