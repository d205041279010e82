#include "import/png.hpp"

#include "base/limits.hpp"
#include "import/bytes.hpp"

#include <libdeflate.h>

#include <memory>
#include <new>

namespace shadelab {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kSignature = "\x89PNG\r\n\x1a\n";
constexpr std::string_view kSceneKeyword = "shadelab-scene\0"sv;
constexpr std::size_t kChunkFrame = 12;  // Length, type and checksum.
constexpr int kCompressionLevel = 2;

std::string bigEndian(std::size_t value) {
    return {static_cast<char>(value >> 24), static_cast<char>(value >> 16), static_cast<char>(value >> 8),
            static_cast<char>(value)};
}

std::uint32_t checksum(std::string_view bytes) {
    return libdeflate_crc32(0, bytes.data(), bytes.size());
}

void appendChunk(std::string& png, std::string_view type, std::string_view data) {
    png += bigEndian(data.size());
    const std::size_t start = png.size();
    png.append(type).append(data);
    png += bigEndian(checksum(std::string_view(png).substr(start)));
}

/// Each row as its difference from the row above, which suits smooth shading and costs next to nothing.
std::string filteredRows(const Image& image, int channels) {
    constexpr char kUpFilter = 2;
    std::string rows(image.pixels.size() * channels + image.size.y, '\0');
    char* out = rows.data();
    const std::vector<Pixel> zeros(image.size.x, Pixel(0));
    const Pixel* above = zeros.data();
    const int width = image.size.x;
    for (int y = 0; y < image.size.y; ++y) {
        const Pixel* row = &image.at({0, y});
        *out++ = kUpFilter;
        for (int x = 0; x < width; ++x) {
            const Pixel difference = row[x] - above[x];
            *out++ = static_cast<char>(difference.r);
            *out++ = static_cast<char>(difference.g);
            *out++ = static_cast<char>(difference.b);
            if (channels == 4) *out++ = static_cast<char>(difference.a);
        }
        above = row;
    }
    return rows;
}

std::string compress(std::string_view bytes) {
    const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
        libdeflate_alloc_compressor(kCompressionLevel), libdeflate_free_compressor);
    if (!compressor) throw std::bad_alloc();
    std::string packed(libdeflate_zlib_compress_bound(compressor.get(), bytes.size()), '\0');
    packed.resize(libdeflate_zlib_compress(compressor.get(), bytes.data(), bytes.size(), packed.data(), packed.size()));
    return packed;
}

std::optional<std::string> decompressText(std::string_view packed) {
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> decompressor(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!decompressor) throw std::bad_alloc();
    std::string text(limits::kTextBytes, '\0');
    std::size_t size = 0;
    const auto result =
        libdeflate_zlib_decompress(decompressor.get(), packed.data(), packed.size(), text.data(), text.size(), &size);
    if (result != LIBDEFLATE_SUCCESS) return std::nullopt;
    return text.substr(0, size);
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
    constexpr std::string_view kRgb8 = "\x08\x02\0\0\0"sv;
    constexpr std::string_view kRgba8 = "\x08\x06\0\0\0"sv;

    std::string png(kSignature);
    appendChunk(png, "IHDR", bigEndian(image.size.x).append(bigEndian(image.size.y)).append(opaque ? kRgb8 : kRgba8));
    if (!scene.empty()) appendChunk(png, "iTXt", std::string(kSceneKeyword).append(4, '\0').append(scene));
    appendChunk(png, "IDAT", compress(filteredRows(image, opaque ? 3 : 4)));
    appendChunk(png, "IEND", "");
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
