#include "images/normal_map.hpp"

#include <algorithm>

namespace shadelab {

Image normalsOfHeights(ivec2 size, const std::function<double(ivec2)>& heightAt) {
    Image normals(size);
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            const auto beside = [&](int right, int up) { return heightAt((ivec2(x + right, y - up) + size) % size); };
            const dvec2 rise{beside(1, 0) - beside(-1, 0), beside(0, 1) - beside(0, -1)};
            const dvec3 normal = unit({-rise / 2.0 * kBumpHeight * static_cast<double>(size.x), 1});
            normals.at({x, y}) = Pixel(glm::round(127.5 * (normal + 1.0)), 255);
        }
    }
    return normals;
}

Image asNormalMap(Image image) {
    constexpr int kJpegNoise = 12;
    const auto grey = [](Pixel pixel) {
        return std::abs(pixel.r - pixel.b) <= kJpegNoise && std::abs(pixel.g - pixel.b) <= kJpegNoise;
    };
    if (!std::ranges::all_of(image.pixels, grey)) return image;
    return normalsOfHeights(image.size, [&](ivec2 texel) { return image.at(texel).g / 255.0; });
}

}  // namespace shadelab
