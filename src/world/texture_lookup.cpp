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
        const Pixel& stored = image.at(first + within);
        sum += encoding == Encoding::Srgb ? dvec4(decodeStored(stored), stored.a / 255.0) : dvec4(stored) / 255.0;
    }
    return sum / static_cast<double>(count);
}

/// The same. A small level's texels take long to sum, and one pixel's evidence asks for each again and again.
dvec4 rememberedTexel(const std::shared_ptr<const Image>& image, Encoding encoding, int level, ivec2 texel) {
    const ivec2 size = glm::max(image->size >> level, 1);
    if (level < 2) return texelOfLevel(*image, encoding, size, texel);
    struct Memo {
        std::weak_ptr<const Image> image;
        glm::ivec4 key{-1};
        dvec4 mean{0};
    };
    thread_local std::vector<Memo> memos(4093);
    const glm::ivec4 key(texel, level, encoding);
    Memo& memo =
        memos[(key.x + 61 * key.y + 997 * level + reinterpret_cast<std::uintptr_t>(image.get())) % memos.size()];
    if (memo.key != key || memo.image.lock() != image) memo = {image, key, texelOfLevel(*image, encoding, size, texel)};
    return memo.mean;
}

/// Tints are picked as they look.
dvec4 tintOf(const Texture& texture, Encoding encoding, int level) {
    if (!texture.sampler.tinted) return dvec4(1);
    return {encoding == Encoding::Srgb ? decodeSrgb(tintOfLevel(level)) : tintOfLevel(level), 1};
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
        return tintOf(texture, encoding, level) *
               rememberedTexel(texture.image, encoding, level,
                               {wrapped(std::floor(place.x) + x, size.x, texture.sampler.wrapU),
                                wrapped(std::floor(place.y) + y, size.y, texture.sampler.wrapV)});
    };
    if (filter == Filter::Nearest) return at(0, 0);
    const dvec2 t = glm::fract(place);
    return glm::mix(glm::mix(at(0, 0), at(1, 0), t.x), glm::mix(at(0, 1), at(1, 1), t.x), t.y);
}

dvec4 sampleAtLevel(const Texture& texture, Encoding encoding, dvec2 uv, double level) {
    const Sampler& sampler = texture.sampler;
    if (level <= 0) return filtered(texture, encoding, uv, 0, sampler.magnify);
    if (sampler.mipmaps == Mipmaps::None) level = 0;
    const auto at = [&](double which) {
        return filtered(texture, encoding, uv, static_cast<int>(which), sampler.minify);
    };
    return sampler.mipmaps == Mipmaps::Linear ? glm::mix(at(level), at(level + 1), glm::fract(level)) : at(level + 0.5);
}

}  // namespace

FilterPlan::FilterPlan(const Texture& texture, const Footprint& footprint) {
    const dvec2 size(texture.image->size);
    const dvec2 sides{glm::length(footprint.across * size), glm::length(footprint.down * size)};
    const double longer = std::max(sides.x, sides.y);
    level = -1;
    if (!(longer > 0.5)) return;
    const double ratio = longer / std::max(1.0, std::min(sides.x, sides.y));
    taps = static_cast<int>(std::min<double>(texture.sampler.anisotropy, std::ceil(ratio)));
    along = sides.x > sides.y ? footprint.across : footprint.down;
    level = std::min<double>(lastLevelOf(*texture.image), std::log2(longer / taps));
}

dvec4 sampleTexture(const Texture& texture, Encoding encoding, dvec2 uv, const Footprint& footprint) {
    const FilterPlan plan(texture, footprint);
    if (plan.taps == 1) return sampleAtLevel(texture, encoding, uv, plan.level);
    dvec4 sum(0);
    for (int i = 0; i < plan.taps; ++i)
        sum += sampleAtLevel(texture, encoding, uv + ((i + 0.5) / plan.taps - 0.5) * plan.along, plan.level);
    return sum / static_cast<double>(plan.taps);
}

int lastLevelOf(const Image& image) {
    return static_cast<int>(std::log2(std::max(image.size.x, image.size.y)));
}

Image levelOf(const Texture& texture, Encoding encoding, int level) {
    Image image(glm::max(texture.image->size >> level, 1));
    const dvec4 tint = tintOf(texture, encoding, level);
    for (int y = 0; y < image.size.y; ++y) {
        for (int x = 0; x < image.size.x; ++x) {
            const dvec4 mean = tint * texelOfLevel(*texture.image, encoding, image.size, {x, y});
            image.at({x, y}) = (encoding == Encoding::Srgb ? dvec4(encodeSrgb(mean), mean.a) : mean) * 255.0 + 0.5;
        }
    }
    return image;
}

dvec3 tintOfLevel(int level) {
    constexpr std::array<dvec3, 6> kTints{
        {{1, 0.35, 0.35}, {1, 0.9, 0.25}, {0.35, 1, 0.35}, {0.3, 0.95, 1}, {0.4, 0.5, 1}, {1, 0.4, 1}}};
    return level == 0 ? dvec3(1) : kTints[(level - 1) % kTints.size()];
}

}  // namespace shadelab
