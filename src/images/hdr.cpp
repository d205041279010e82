#include "images/hdr.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"

#include <stb_image.h>

#include <algorithm>
#include <memory>

namespace shadelab {
namespace {

constexpr int kMostPixels = 8192 * 4096;  // Each takes 24 bytes while it is read.

std::string_view takeLine(std::string_view& bytes) {
    const std::size_t end = bytes.find('\n');
    if (end == std::string_view::npos) fail("its header is cut short");
    const std::string_view line = trim(bytes.substr(0, end));
    bytes.remove_prefix(end + 1);
    return line;
}

ivec2 takeHeader(std::string_view& bytes) {
    for (std::string_view line = takeLine(bytes); !line.empty(); line = takeLine(bytes)) {
        if (line.starts_with("FORMAT=") && line != "FORMAT=32-bit_rle_rgbe") fail("its colours are not RGBE");
    }
    const std::vector<std::string_view> words = split(takeLine(bytes), ' ');
    if (words.size() != 4 || words[0] != "-Y" || words[2] != "+X")
        fail("its rows must run from the top left, as in \"-Y 512 +X 1024\"");
    const dvec2 size{parseNumber(words[3]).value_or(0), parseNumber(words[1]).value_or(0)};
    if (!(size.x >= 1 && size.y >= 1 && std::max(size.x, size.y) <= limits::kTextureSide &&
          size.x * size.y <= kMostPixels)) {
        fail("the image is {}×{} pixels, and the limit is 8192×4096", size.x, size.y);
    }
    return size;
}

/// stb_image makes up what is missing, and some of its versions never get past a run of length 0.
void checkRows(std::string_view bytes, ivec2 size) {
    const auto take = [&](std::size_t count) {
        if (count > bytes.size()) fail("the image is cut short: its header promises {}×{} pixels", size.x, size.y);
        const std::string_view taken = bytes.substr(0, count);
        bytes.remove_prefix(count);
        return taken;
    };
    const auto inRuns = [](std::string_view row) {
        return row.size() >= 4 && row.starts_with("\2\2") && (row[2] & 0x80) == 0;
    };
    if (size.x < 8 || !inRuns(bytes)) return void(take(std::size_t{4} * size.x * size.y));
    for (int row = 0; row < size.y; ++row) {
        if (!inRuns(take(4))) fail("row {} is damaged", row);
        for (int filled = 0; filled < 4 * size.x;) {
            const int code = static_cast<unsigned char>(take(1)[0]);
            const int length = code > 128 ? code - 128 : code;
            if (length == 0 || filled % size.x + length > size.x) fail("row {} is damaged", row);
            take(code > 128 ? 1 : length);
            filled += length;
        }
    }
}

}  // namespace

bool isHdr(std::string_view bytes) {
    return bytes.starts_with("#?");
}

FloatImage decodeHdr(std::string_view bytes) {
    const ivec2 size = takeHeader(bytes);
    checkRows(bytes, size);
    // Programs differ in their first line and in their line ends, and stb_image knows only these.
    const std::string plain =
        fmt::format("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y {} +X {}\n{}", size.y, size.x, bytes);
    FloatImage image;
    const std::unique_ptr<float, decltype(&stbi_image_free)> decoded(
        stbi_loadf_from_memory(reinterpret_cast<const stbi_uc*>(plain.data()), static_cast<int>(plain.size()),
                               &image.size.x, &image.size.y, nullptr, 3),
        stbi_image_free);
    if (!decoded) fail("the image is damaged, and cannot be decoded");
    const auto* first = reinterpret_cast<const vec3*>(decoded.get());
    image.pixels.assign(first, first + static_cast<std::size_t>(size.x) * size.y);
    return image;
}

}  // namespace shadelab
