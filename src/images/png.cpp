#include "images/png.hpp"

#include "base/bytes.hpp"
#include "base/limits.hpp"

#include <glm/ext/vector_uint3_sized.hpp>

#include <stb_image.h>

#ifdef SHADELAB_HAS_PNG
#include <png.h>
#else
#include <stb_image_write.h>
#endif

#include <memory>

namespace shadelab {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kSignature = "\x89PNG\r\n\x1a\n";
constexpr std::string_view kSceneKeyword = "shadelab-scene\0"sv;
constexpr std::size_t kChunkFrame = 12;  // Length, type and checksum.
constexpr std::size_t kHeaderEnd = kSignature.size() + kChunkFrame + 13;

std::string bigEndian(std::size_t value) {
    return {static_cast<char>(value >> 24), static_cast<char>(value >> 16), static_cast<char>(value >> 8),
            static_cast<char>(value)};
}

/// CRC-32, a bit at a time: only the scene's chunk passes through it.
std::uint32_t checksum(std::string_view bytes) {
    std::uint32_t sum = ~0U;
    for (const char byte : bytes) {
        sum ^= static_cast<unsigned char>(byte);
        for (int bit = 0; bit < 8; ++bit) sum = (sum >> 1) ^ ((sum & 1) * 0xEDB88320);
    }
    return ~sum;
}

std::string sceneChunk(std::string_view scene) {
    const std::string typeAndData = std::string("iTXt").append(kSceneKeyword).append(4, '\0').append(scene);
    return bigEndian(typeAndData.size() - 4) + typeAndData + bigEndian(checksum(typeAndData));
}

#ifdef SHADELAB_HAS_PNG
std::string writePng(const void* pixels, ivec2 size, int channels) {
    png_image description{};
    description.version = PNG_IMAGE_VERSION;
    description.width = size.x;
    description.height = size.y;
    description.format = channels == 3 ? PNG_FORMAT_RGB : PNG_FORMAT_RGBA;
    description.flags = PNG_IMAGE_FLAG_FAST;
    png_alloc_size_t length = PNG_IMAGE_PNG_SIZE_MAX(description);
    // Left unset, as a picture fills a small part of its worst case.
    const auto bytes = std::make_unique_for_overwrite<char[]>(length);
    if (!png_image_write_to_memory(&description, bytes.get(), &length, 0, pixels, 0, nullptr)) {
        fail("cannot make a PNG of {}×{} pixels: {}", size.x, size.y, +description.message);
    }
    return {bytes.get(), length};
}
#else
std::string writePng(const void* pixels, ivec2 size, int channels) {
    std::string bytes;
    const auto append = [](void* to, void* data, int length) {
        static_cast<std::string*>(to)->append(static_cast<const char*>(data), length);
    };
    if (!stbi_write_png_to_func(append, &bytes, size.x, size.y, channels, pixels, 0)) throw std::bad_alloc();
    return bytes;
}
#endif

std::string writeOpaquePng(const Image& image) {
    const std::vector<glm::u8vec3> rgb(image.pixels.begin(), image.pixels.end());
    return writePng(rgb.data(), image.size, 3);
}

std::optional<std::string> decompressText(std::string_view packed) {
    std::string text(limits::kTextBytes, '\0');
    const int size = stbi_zlib_decode_buffer(text.data(), static_cast<int>(text.size()), packed.data(),
                                             static_cast<int>(packed.size()));
    return size < 0 ? std::nullopt : std::optional(text.substr(0, size));
}

/// After its keyword an iTXt chunk has two bytes on compression, a language, a translated keyword and the text.
std::optional<std::string> textAfterKeyword(std::string_view data) {
    const std::size_t languageEnd = data.find('\0', 2);
    if (languageEnd == std::string_view::npos) return std::nullopt;
    const std::size_t translationEnd = data.find('\0', languageEnd + 1);
    if (translationEnd == std::string_view::npos) return std::nullopt;
    const std::string_view text = data.substr(translationEnd + 1);
    const bool compressed = data[0] != 0;  // We never compress it, but PNG optimizers do.
    return compressed ? decompressText(text) : std::string(text);
}

}  // namespace

std::string encodePng(const Image& image, std::string_view scene) {
    if (image.pixels.empty()) fail("a picture needs at least one pixel to be saved");
    const bool opaque = std::all_of(image.pixels.begin(), image.pixels.end(), [](Pixel p) { return p.a == 255; });
    std::string png = opaque ? writeOpaquePng(image) : writePng(image.pixels.data(), image.size, 4);
    if (!scene.empty()) png.insert(kHeaderEnd, sceneChunk(scene));
    return png;
}

std::optional<std::string> sceneInPng(std::string_view bytes) {
    if (!bytes.starts_with(kSignature)) return std::nullopt;
    bytes.remove_prefix(kSignature.size());
    while (bytes.size() >= kChunkFrame) {
        const std::size_t length = numberAt<std::uint32_t>(bytes, 0, std::endian::big);
        if (length > bytes.size() - kChunkFrame) break;
        const std::string_view data = bytes.substr(8, length);
        if (bytes.substr(4, 4) == "iTXt" && data.starts_with(kSceneKeyword)) {
            if (checksum(bytes.substr(4, 4 + length)) != numberAt<std::uint32_t>(bytes, 8 + length, std::endian::big)) {
                break;
            }
            return textAfterKeyword(data.substr(kSceneKeyword.size()));
        }
        bytes.remove_prefix(length + kChunkFrame);
    }
    return std::nullopt;
}

}  // namespace shadelab
