#pragma once

#include "base/files.hpp"

#include <fstream>
#include <random>
#include <stdexcept>
#include <string>

namespace shadelab {

/// A new, empty folder that is deleted with everything in it.
class TempFolder {
public:
    TempFolder() {
        std::random_device random;
        const Path parent = std::filesystem::canonical(std::filesystem::temp_directory_path());
        do {
            path_ = parent / ("shadelab-test-" + std::to_string(random()));
        } while (!std::filesystem::create_directory(path_));
    }
    TempFolder(const TempFolder&) = delete;
    TempFolder& operator=(const TempFolder&) = delete;
    ~TempFolder() {
        std::error_code ignored;
        std::filesystem::remove_all(path_, ignored);
    }

    const Path& path() const { return path_; }

    /// `name` is UTF-8 and may lead through folders, which are made.
    Path write(std::string_view name, std::string_view bytes) const {
        Path file = path_ / pathFromUtf8(name);
        std::filesystem::create_directories(file.parent_path());
        std::ofstream stream(file, std::ios::binary);
        if (!(stream << bytes << std::flush)) throw std::runtime_error("cannot write " + toUtf8(file));
        return file;
    }

private:
    Path path_;
};

}  // namespace shadelab
