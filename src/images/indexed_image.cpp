#include "images/indexed_image.hpp"

#include <algorithm>
#include <span>
#include <unordered_map>

// giflib's own quantizer keeps five bits of each channel, which turns smooth shading into bands.
namespace shadelab {
namespace {

struct Shade {
    Pixel color;
    double weight;
};

/// Shades that are to share one colour.
struct Cluster {
    explicit Cluster(std::span<Shade> members) : shades(members) {
        double total = 0;
        for (const Shade& shade : shades) {
            mean += shade.weight * dvec3(shade.color);
            total += shade.weight;
        }
        mean /= total;
        dvec3 spread(0);
        for (const Shade& shade : shades)
            spread += shade.weight * (dvec3(shade.color) - mean) * (dvec3(shade.color) - mean);
        for (int i = 1; i < 3; ++i) channel = spread[i] > spread[channel] ? i : channel;
        error = shades.size() > 1 ? spread[channel] : 0;
    }

    std::span<Shade> shades;
    dvec3 mean{0};
    int channel = 0;  ///< In which they differ most.
    double error = 0;
};

int keyOf(Pixel color) {
    return color.r << 16 | color.g << 8 | color.b;
}

}  // namespace

IndexedImage toIndexed(const Image& image) {
    std::unordered_map<int, int> counts;
    for (const Pixel pixel : image.pixels) ++counts[keyOf(pixel)];
    std::vector<Shade> shades;
    shades.reserve(counts.size());
    // By the root, so that a large backdrop does not take the colours that a small highlight needs.
    for (const auto& [key, count] : counts) shades.push_back({Pixel(key >> 16, key >> 8, key, 255), std::sqrt(count)});

    std::vector clusters{Cluster(shades)};
    while (clusters.size() < IndexedImage::kClear) {
        Cluster& worst = *std::ranges::max_element(clusters, {}, &Cluster::error);
        if (worst.error == 0) break;
        const std::span<Shade> members = worst.shades;
        const auto below = [&](const Shade& shade) { return shade.color[worst.channel] < worst.mean[worst.channel]; };
        const auto lower = std::partition(members.begin(), members.end(), below) - members.begin();
        worst = Cluster(members.first(lower));
        clusters.emplace_back(members.subspan(lower));
    }

    IndexedImage indexed;
    std::unordered_map<int, int> indexOf = std::move(counts);
    for (const Cluster& cluster : clusters) {
        for (const Shade& shade : cluster.shades)
            indexOf[keyOf(shade.color)] = static_cast<int>(indexed.palette.size());
        indexed.palette.emplace_back(glm::round(cluster.mean), 255);
    }
    indexed.indices.reserve(image.pixels.size());
    for (const Pixel pixel : image.pixels) {
        indexed.indices.push_back(pixel.a < 128 ? IndexedImage::kClear
                                                : static_cast<std::uint8_t>(indexOf[keyOf(pixel)]));
    }
    return indexed;
}

}  // namespace shadelab
