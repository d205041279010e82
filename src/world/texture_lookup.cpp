#include "world/texture_lookup.hpp"

#include "lighting/equations.hpp"

#include <algorithm>
#include <numbers>

namespace shadelab {
namespace {

constexpr int kMostTexelsSummed = 987;

/// The mean of the image's texels that one texel of a smaller level covers.
dvec4 texelOfLevel(const Image& image, Encoding encoding, ivec2 levelSize, ivec2 texel) {
    const ivec2 first = texel * image.size / levelSize;
    const ivec2 span = (texel + 1) * image.size / levelSize - first;
    const int count = std::min(span.x * span.y, kMostTexelsSummed);
    dvec4 sum(0);
    for (int i = 0; i < count; ++i) {
        // Too many to sum are sampled on a golden lattice, since a square one would keep step with a grid in the image.
        const ivec2 within = count < kMostTexelsSummed
                                 ? ivec2(i % span.x, i / span.x)
                                 : ivec2(dvec2((i + 0.5) / count, glm::fract(i * std::numbers::phi)) * dvec2(span));
        const dvec4 color = dvec4(image.at(first + within)) / 255.0;
        sum += encoding == Encoding::Srgb ? dvec4(decodeSrgb(color), color.a) : color;
    }
    return sum / static_cast<double>(count);
}

int wrapped(double texel, int size, Wrap wrap) {
    if (wrap == Wrap::Repeat) texel = glm::mod(texel, static_cast<double>(size));
    if (wrap == Wrap::Mirror) texel = size - 0.5 - std::abs(glm::mod(texel, 2.0 * size) - size + 0.5);
    return texel > 0 ? static_cast<int>(std::min(texel, size - 1.0)) : 0;
}

dvec4 filtered(const Texture& texture, Encoding encoding, dvec2 uv, int level, Filter filter) {
    const ivec2 size = glm::max(texture.image->size >> level, 1);
    const dvec2 place = dvec2(uv.x, 1 - uv.y) * dvec2(size) - (filter == Filter::Linear ? 0.5 : 0);
    const auto at = [&](double x, double y) {
        return texelOfLevel(*texture.image, encoding, size,
                            {wrapped(std::floor(place.x) + x, size.x, texture.sampler.wrapU),
                             wrapped(std::floor(place.y) + y, size.y, texture.sampler.wrapV)});
    };
    if (filter == Filter::Nearest) return at(0, 0);
    const dvec2 t = glm::fract(place);
    return glm::mix(glm::mix(at(0, 0), at(1, 0), t.x), glm::mix(at(0, 1), at(1, 1), t.x), t.y);
}

}  // namespace

dvec4 sampleTexture(const Texture& texture, Encoding encoding, dvec2 uv, double texelsPerPixel) {
    const Sampler& sampler = texture.sampler;
    if (!(texelsPerPixel > 1)) return filtered(texture, encoding, uv, 0, sampler.magnify);
    const double lastLevel = std::floor(std::log2(std::max(texture.image->size.x, texture.image->size.y)));
    const double level = sampler.mipmaps == Mipmaps::None ? 0 : std::min(std::log2(texelsPerPixel), lastLevel);
    const auto at = [&](double which) {
        return filtered(texture, encoding, uv, static_cast<int>(which), sampler.minify);
    };
    return sampler.mipmaps == Mipmaps::Linear ? glm::mix(at(level), at(level + 1), glm::fract(level)) : at(level + 0.5);
}

}  // namespace shadelab
