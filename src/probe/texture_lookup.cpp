#include "probe/texture_lookup.hpp"

#include "lighting/equations.hpp"

#include <algorithm>

namespace shadelab {
namespace {

constexpr int kMostTexelsAcross = 32;

/// The mean of the image's texels that one texel of a smaller level covers.
dvec3 texelOfLevel(const Image& image, Encoding encoding, ivec2 levelSize, dvec2 place) {
    const ivec2 texel = glm::min(ivec2(glm::mod(place, dvec2(levelSize))), levelSize - 1);
    const ivec2 first = texel * image.size / levelSize;
    const ivec2 span = (texel + 1) * image.size / levelSize - first;
    const ivec2 count = glm::min(span, kMostTexelsAcross);
    dvec3 sum(0);
    for (int y = 0; y < count.y; ++y) {
        for (int x = 0; x < count.x; ++x) {
            const dvec3 color = dvec3(image.at(first + ivec2(x, y) * span / count)) / 255.0;
            sum += encoding == Encoding::Srgb ? decodeSrgb(color) : color;
        }
    }
    return sum / static_cast<double>(count.x * count.y);
}

dvec3 bilinear(const Image& image, Encoding encoding, dvec2 uv, int level) {
    const ivec2 size = glm::max(image.size >> level, 1);
    const dvec2 place = glm::fract(dvec2(uv.x, 1 - uv.y)) * dvec2(size) - 0.5;
    const dvec2 t = glm::fract(place);
    const auto at = [&](double x, double y) {
        return texelOfLevel(image, encoding, size, glm::floor(place) + dvec2(x, y));
    };
    return glm::mix(glm::mix(at(0, 0), at(1, 0), t.x), glm::mix(at(0, 1), at(1, 1), t.x), t.y);
}

}  // namespace

dvec3 sampleTexture(const Image& image, Encoding encoding, dvec2 uv, double texelsPerPixel) {
    const double lastLevel = std::floor(std::log2(std::max(image.size.x, image.size.y)));
    const double level = texelsPerPixel > 1 ? std::min(std::log2(texelsPerPixel), lastLevel) : 0;
    const int finer = static_cast<int>(level);
    return glm::mix(bilinear(image, encoding, uv, finer), bilinear(image, encoding, uv, finer + 1), level - finer);
}

}  // namespace shadelab
