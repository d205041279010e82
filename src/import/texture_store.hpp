#pragma once

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/image.hpp"

#include <map>
#include <memory>

namespace shadelab {

/// One model's textures. An image stays empty until decode(), so that all are measured before any takes memory.
class TextureStore {
public:
    /// Both give null, with a warning, for an image that is missing or unusable, and throw an Error when the textures
    /// together are past the limit. The same name gives the same image.
    std::shared_ptr<const Image> addFile(std::string_view reference, const Path& folder);
    std::shared_ptr<const Image> addEmbedded(const std::string& name, std::string_view bytes);

    /// Fills in an image that this store gave out. False, with a warning, when it is damaged.
    bool decode(const Image& image);

    const Warnings& warnings() const { return warnings_; }

private:
    struct Encoded {
        std::string name;
        std::string bytes;
        std::shared_ptr<Image> image;
    };

    void warn(std::string_view name, std::string_view cause);

    std::map<std::string, std::shared_ptr<const Image>> byName_;
    std::map<const Image*, Encoded> waiting_;
    std::size_t totalBytes_ = 0;
    Warnings warnings_;
};

}  // namespace shadelab
