#pragma once

#include "base/files.hpp"
#include "base/image.hpp"

namespace shadelab {

inline constexpr std::array kImageEndings{".png", ".jpg", ".jpeg", ".webp", ".tga", ".bmp"};

/// By its ending: PNG, JPEG, WebP, TGA or BMP, in any letter case.
bool isImageFile(const Path& path);

/// From the header alone. Throws an Error for a size that is past the limit or more than the bytes can hold.
ivec2 imageSize(std::string_view bytes);

/// For the orientation of a photograph.
enum class Exif { Obeyed, Ignored };

/// Both throw an Error that says what is wrong with the image; loadImage also names the file.
Image decodeImage(std::string_view bytes, Exif exif = Exif::Obeyed);
Image loadImage(const Path& path);

}  // namespace shadelab
