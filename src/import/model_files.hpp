#pragma once

#include "base/files.hpp"

namespace shadelab {

/// Where a model's materials, buffers and textures come from: the disk, unless it is the archive that held the model.
class ModelFiles {
public:
    virtual ~ModelFiles() = default;

    /// As findFile() and readFile() do.
    virtual std::optional<Path> find(std::string_view reference, const Path& folder) const {
        return findFile(reference, folder);
    }
    virtual std::string read(const Path& path, std::size_t limit) const { return readFile(path, limit); }
    /// Also looks in the folders beside that one.
    virtual std::optional<Path> findTexture(std::string_view reference, const Path& folder) const {
        const auto found = find(reference, folder);
        return found ? found : findFileBeside(reference, folder);
    }
};

}  // namespace shadelab
