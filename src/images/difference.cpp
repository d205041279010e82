#include "images/difference.hpp"

#include <algorithm>

namespace shadelab {

dvec3 heatColor(double t) {
    constexpr std::array<dvec3, 5> kStops{
        {{0, 0, 0}, {0.3, 0.1, 0.55}, {0.8, 0.22, 0.4}, {1, 0.58, 0.1}, {1, 1, 0.75}}};
    const double place = std::clamp(t, 0.0, 1.0) * (kStops.size() - 1);
    const std::size_t stop = std::min(static_cast<std::size_t>(place), kStops.size() - 2);
    return glm::mix(kStops[stop], kStops[stop + 1], place - static_cast<double>(stop));
}

Difference compareImages(const Image& a, const Image& b, double hottest) {
    std::array<Pixel, 256> colors{};
    for (int error = 0; error < 256; ++error) colors[error] = Pixel(heatColor(error / hottest) * 255.0 + 0.5, 255);

    Difference result{Image(a.size)};
    std::size_t sum = 0;
    std::size_t changed = 0;
    for (std::size_t i = 0; i < a.pixels.size(); ++i) {
        const Pixel p = a.pixels[i];
        const Pixel q = b.pixels[i];
        const int error = std::max({std::abs(p.r - q.r), std::abs(p.g - q.g), std::abs(p.b - q.b)});
        result.heatMap.pixels[i] = colors[error];
        result.largest = std::max(result.largest, error);
        sum += error;
        changed += error > 1 ? 1 : 0;
    }
    const double count = std::max(static_cast<double>(a.pixels.size()), 1.0);
    result.mean = static_cast<double>(sum) / count;
    result.changedShare = static_cast<double>(changed) / count;
    return result;
}

}  // namespace shadelab
