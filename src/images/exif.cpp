#include "images/exif.hpp"

#include "base/bytes.hpp"

namespace shadelab {
namespace {

using namespace std::string_view_literals;

/// From 1 to 8, out of a TIFF header and its first directory.
int orientationInTiff(std::string_view tiff) {
    constexpr std::uint16_t kOrientationTag = 0x0112;
    constexpr std::size_t kEntryBytes = 12;
    if (tiff.size() < 8) return 1;
    const std::endian order = tiff.starts_with("II") ? std::endian::little : std::endian::big;
    const std::size_t directory = numberAt<std::uint32_t>(tiff, 4, order);
    if (directory > tiff.size() - 2) return 1;
    std::string_view entries =
        tiff.substr(directory + 2, kEntryBytes * numberAt<std::uint16_t>(tiff, directory, order));
    for (; entries.size() >= kEntryBytes; entries.remove_prefix(kEntryBytes)) {
        if (numberAt<std::uint16_t>(entries, 0, order) == kOrientationTag)
            return numberAt<std::uint16_t>(entries, 8, order);
    }
    return 1;
}

int orientationInJpeg(std::string_view file) {
    if (!file.starts_with("\xff\xd8")) return 1;
    // The application segments come first, each with its length.
    for (std::size_t at = 2; at + 4 <= file.size() && file[at] == '\xff' && file[at + 1] != '\xda';) {
        const std::size_t length = numberAt<std::uint16_t>(file, at + 2, std::endian::big);
        const std::string_view data = file.substr(at + 4, std::max<std::size_t>(length, 2) - 2);
        if (file[at + 1] == '\xe1' && data.starts_with("Exif\0\0"sv)) return orientationInTiff(data.substr(6));
        at += 2 + length;
    }
    return 1;
}

}  // namespace

Image heldUpright(Image image, std::string_view file) {
    const int orientation = orientationInJpeg(file);
    if (orientation < 2 || orientation > 8) return image;
    const bool transposed = orientation >= 5;
    const bool fromRight = orientation == 2 || orientation == 3 || orientation >= 7;
    const bool fromBottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    Image upright(transposed ? ivec2(image.size.y, image.size.x) : image.size);
    for (int y = 0; y < image.size.y; ++y) {
        for (int x = 0; x < image.size.x; ++x) {
            upright.at(transposed ? ivec2(y, x) : ivec2(x, y)) =
                image.at({fromRight ? image.size.x - 1 - x : x, fromBottom ? image.size.y - 1 - y : y});
        }
    }
    return upright;
}

}  // namespace shadelab
