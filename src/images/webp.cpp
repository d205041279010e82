#include "images/webp.hpp"

#include "base/error.hpp"

#ifdef SHADELAB_HAS_WEBP
#include <webp/decode.h>
#endif

namespace shadelab {

#ifdef SHADELAB_HAS_WEBP
ivec2 webpSize(std::string_view bytes) {
    WebPBitstreamFeatures features{};
    if (WebPGetFeatures(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size(), &features) != VP8_STATUS_OK)
        fail("its WebP header is damaged");
    if (features.has_animation != 0) fail("it is an animated WebP; save one frame of it");
    return {features.width, features.height};
}

Image decodeWebp(std::string_view bytes) {
    Image image(webpSize(bytes));
    if (WebPDecodeRGBAInto(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size(),
                           reinterpret_cast<std::uint8_t*>(image.pixels.data()), sizeof(Pixel) * image.pixels.size(),
                           4 * image.size.x) == nullptr) {
        fail("the image is damaged or cut short, and cannot be decoded");
    }
    return image;
}
#else
ivec2 webpSize(std::string_view /*bytes*/) {
    fail("it is a WebP image, which only the desktop program reads; save it as PNG or JPEG");
}

Image decodeWebp(std::string_view bytes) {
    return Image(webpSize(bytes));
}
#endif

}  // namespace shadelab
