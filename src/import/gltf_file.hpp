#pragma once

#include "import/model_builder.hpp"

#include <tiny_gltf.h>

#include <map>

namespace shadelab {

inline constexpr const char* kDracoExtension = "KHR_draco_mesh_compression";

/// tinygltf hands on whatever number the file gives, so every reference goes through here.
template <typename Item>
const Item& gltfItem(const std::vector<Item>& list, std::string_view listName, int index) {
    if (index < 0 || static_cast<std::size_t>(index) >= list.size()) {
        fail("there is no {}[{}]: the file has {} of them, counted from 0", listName, index, list.size());
    }
    return list[index];
}

/// A null value when `object` is no object or lacks the key.
const tinygltf::Value& gltfMember(const tinygltf::Value& object, const std::string& key);
const tinygltf::Value& gltfExtension(const tinygltf::ExtensionMap& extensions, const std::string& name);
/// -1 unless the value is a whole number.
int gltfIndex(const tinygltf::Value& value);

/// A .gltf or .glb file, parsed. Buffers and images are fetched on first use, so an unused one may be missing.
class GltfFile {
public:
    GltfFile(std::string bytes, ModelBuilder& builder);
    GltfFile(const GltfFile&) = delete;
    GltfFile& operator=(const GltfFile&) = delete;

    struct Skin {
        std::vector<int> joints;
        int inverseBindMatrices = -1;
    };

    /// Without buffers, images, samplers, animations, skins and cameras.
    const tinygltf::Model& model() const { return model_; }
    std::string_view viewBytes(int bufferView);
    /// Null, with a warning, when the image cannot be had.
    std::shared_ptr<const Image> image(int index);
    /// Not decoded. Null when they cannot be had.
    std::shared_ptr<LateImage> lateImage(int index);
    /// The default one for an index that the file lacks.
    Sampler sampler(int index) const;
    const Skin& skin(int index) const { return gltfItem(skins_, "skins", index); }

    /// Where a buffer or an image is.
    struct Source {
        std::string uri;
        int bufferView = -1;
        std::uint64_t byteLength = 0;
    };

private:
    std::string_view splitChunks();
    void parse(std::string text);
    std::string_view buffer(int index);
    template <typename Fetched, typename AddEmbedded, typename AddFile>
    typename Fetched::mapped_type fetchImage(int index, Fetched& fetched, AddEmbedded addEmbedded, AddFile addFile);
    std::string fetch(const std::string& uri);

    ModelBuilder& builder_;
    std::string bytes_;
    std::string_view binaryChunk_;
    tinygltf::Model model_;
    std::vector<Source> buffers_;
    std::vector<Source> images_;
    std::vector<Sampler> samplers_;
    std::vector<Skin> skins_;
    std::map<int, std::shared_ptr<LateImage>> keptImages_;
    std::map<int, std::string> fetchedBuffers_;
    std::map<int, std::shared_ptr<const Image>> fetchedImages_;
    std::size_t bytesFetched_ = 0;
};

}  // namespace shadelab
