#include "import/texture_store.hpp"

#include "images/image_file.hpp"
#include "import/model_limits.hpp"
#include "import/words.hpp"

namespace shadelab {

std::shared_ptr<const Image> TextureStore::addFile(std::string_view reference, const Path& folder) {
    const std::optional<Path> path = findFile(reference, folder);
    if (!path) {
        warn(reference, "it was not found; put it in the model's folder");
        return nullptr;
    }
    const std::string name = toUtf8(path->lexically_normal());
    std::string bytes;
    try {
        if (!byName_.contains(name)) bytes = readFile(*path, limits::kImageBytes);
    } catch (const Error& error) {
        warn(reference, error.what());
        return nullptr;
    }
    return addEmbedded(name, bytes);
}

std::shared_ptr<const Image> TextureStore::addEmbedded(const std::string& name, std::string_view bytes) {
    const auto [entry, isNew] = byName_.try_emplace(name);
    if (!isNew) return entry->second;
    ivec2 size(0);
    try {
        size = imageSize(bytes);
    } catch (const Error& error) {
        warn(name, error.what());
        return nullptr;
    }
    totalBytes_ += std::max(sizeof(Pixel) * size.x * size.y, bytes.size());
    if (totalBytes_ > limits::kTextureBytes) {
        fail("its textures take more than {} MiB at 4 bytes a pixel, which is the limit; scale them down",
             limits::kTextureBytes >> 20);
    }
    const auto image = std::make_shared<Image>();
    waiting_[image.get()] = {name, std::string(bytes), image};
    entry->second = image;
    return image;
}

bool TextureStore::decode(const Image& image) {
    if (const auto entry = waiting_.extract(&image)) {
        const Encoded& encoded = entry.mapped();
        try {
            *encoded.image = decodeImage(encoded.bytes);
        } catch (const Error& error) {
            warn(encoded.name, error.what());
        }
    }
    return !image.pixels.empty();
}

void TextureStore::warn(std::string_view name, std::string_view cause) {
    warnings_.push_back(fmt::format("the texture {} is not shown: {}", quote(name), cause));
}

}  // namespace shadelab
