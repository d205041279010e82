#include "probe/texture_lookup.hpp"

#include "lighting/equations.hpp"

#include <algorithm>
#include <numbers>

namespace shadelab {
namespace {

constexpr int kMostTexelsSummed = 987;

/// The mean of the image's texels that one texel of a smaller level covers.
dvec3 texelOfLevel(const Image& image, Encoding encoding, ivec2 levelSize, dvec2 place) {
    const ivec2 texel = glm::min(ivec2(glm::mod(place, dvec2(levelSize))), levelSize - 1);
    const ivec2 first = texel * image.size / levelSize;
    const ivec2 span = (texel + 1) * image.size / levelSize - first;
    const int count = std::min(span.x * span.y, kMostTexelsSummed);
    dvec3 sum(0);
    for (int i = 0; i < count; ++i) {
        // Too many to sum are sampled on a golden lattice, since a square one would keep step with a grid in the image.
        const ivec2 within = count < kMostTexelsSummed
                                 ? ivec2(i % span.x, i / span.x)
                                 : ivec2(dvec2((i + 0.5) / count, glm::fract(i * std::numbers::phi)) * dvec2(span));
        const dvec3 color = dvec3(image.at(first + within)) / 255.0;
        sum += encoding == Encoding::Srgb ? decodeSrgb(color) : color;
    }
    return sum / static_cast<double>(count);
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
