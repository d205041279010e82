#include "world/skies.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/srgb.hpp"
#include "images/hdr.hpp"
#include "images/image_file.hpp"
#include "scene/viewpoint.hpp"

#include <glm/gtc/noise.hpp>

#include <map>

namespace shadelab {
namespace {

constexpr ivec2 kSkySize{1024, 512};
constexpr double kSoftEdge = 0.005;  // In radians: about a texel.

template <typename LightFrom>
FloatImage paintSky(Encoding encoding, LightFrom lightFrom) {
    FloatImage image(kSkySize);
    for (int y = 0; y < kSkySize.y; ++y) {
        for (int x = 0; x < kSkySize.x; ++x) {
            const dvec3 light = lightFrom(directionInSky((dvec2(x, y) + 0.5) / dvec2(kSkySize)));
            image.at({x, y}) = encoding == Encoding::Srgb ? light : encodeSrgb(light);
        }
    }
    return image;
}

/// 1 inside an edge and 0 outside it, by the distance inside.
double inside(double distance, double softness = kSoftEdge) {
    return glm::smoothstep(-softness, softness, distance);
}

/// A lamp with four panes.
class Softbox {
public:
    Softbox(const dvec3& towards, dvec2 halfSize) : frame_(frameAlong(towards)), halfSize_(halfSize) {}

    double cover(const dvec3& direction) const {
        const dvec3 seen = direction * frame_;
        if (seen.z <= 0) return 0;
        const dvec2 place = glm::abs(dvec2(seen) / seen.z);
        return inside(std::min({halfSize_.x - place.x, halfSize_.y - place.y, place.x - 0.012, place.y - 0.012}));
    }

private:
    dmat3 frame_;
    dvec2 halfSize_;
};

dvec3 studio(const dvec3& direction) {
    static const Softbox key({-0.65, 0.6, 0.55}, {0.42, 0.32});
    static const Softbox fill({0.9, 0.2, 0.45}, {0.2, 0.45});
    static const Softbox rim({0.35, 0.85, -0.55}, {0.55, 0.12});
    const double front = glm::smoothstep(-0.9, 0.9, direction.z);
    const dvec3 walls = glm::mix(dvec3(0.035, 0.04, 0.055), dvec3(0.3, 0.31, 0.34), front) * (1 + direction.y);
    const dvec3 floor = glm::mix(dvec3(0.045, 0.045, 0.05), dvec3(0.3, 0.28, 0.26), direction.y * direction.y);
    return glm::mix(floor, walls, inside(direction.y, 0.12)) + key.cover(direction) * dvec3(6.5, 6.1, 5.5) +
           fill.cover(direction) * dvec3(1.9, 2.2, 2.7) + rim.cover(direction) * dvec3(4.5);
}

struct Weather {
    dvec3 sun, sunlight, glow;
    dvec3 zenith, horizon, cloud, hills;
    dvec3 paleTile, darkTile;
};

constexpr Weather kDay{.sun = {-0.5, 0.65, 0.572},
                       .sunlight = {380, 355, 300},
                       .glow = {0.5, 0.45, 0.35},
                       .zenith = {0.08, 0.23, 0.7},
                       .horizon = {0.55, 0.7, 0.9},
                       .cloud = {1.05, 1.05, 1.05},
                       .hills = {0.07, 0.15, 0.08},
                       .paleTile = {0.46, 0.4, 0.31},
                       .darkTile = {0.2, 0.16, 0.12}};
constexpr Weather kSunset{.sun = {-0.42, 0.15, -0.895},
                          .sunlight = {90, 42, 12},
                          .glow = {3.2, 1.1, 0.2},
                          .zenith = {0.05, 0.08, 0.28},
                          .horizon = {1.05, 0.42, 0.2},
                          .cloud = {0.85, 0.33, 0.33},
                          .hills = {0.03, 0.02, 0.04},
                          .paleTile = {0.17, 0.1, 0.09},
                          .darkTile = {0.06, 0.04, 0.05}};

dvec3 skyAbove(const Weather& weather, const dvec3& direction) {
    const vec2 onCeiling = dvec2(direction.x, direction.z) / (direction.y + 0.22);
    const double billows = glm::perlin(1.1F * onCeiling) + 0.4 * glm::perlin(3.4F * onCeiling);
    const double fromSun = glm::distance(direction, unit(weather.sun));
    const dvec3 clear = glm::mix(weather.zenith, weather.horizon, std::exp(-4.5 * direction.y));
    return glm::mix(clear, weather.cloud, 0.85 * glm::smoothstep(0.08, 0.6, billows)) +
           weather.glow * std::exp(-5 * fromSun) + weather.sunlight * std::pow(inside(0.05 - fromSun, 0.02), 8);
}

/// Tiles, which fade to their mean before they are smaller than the texels.
dvec3 pavement(const Weather& weather, const dvec3& direction) {
    const double down = std::max(-direction.y, 1e-3);
    const dvec2 waves = glm::sin(4.0 * dvec2(direction.x, direction.z) / down);
    const dvec2 sides = glm::clamp(waves * (down * down / (4 * kSoftEdge)), -1.0, 1.0);
    const double pale = 0.5 + 0.5 * sides.x * sides.y * glm::smoothstep(0.05, 0.2, down);
    return glm::mix(glm::mix(weather.darkTile, weather.paleTile, pale), weather.hills, std::exp(-22 * down));
}

dvec3 outdoors(const Weather& weather, const dvec3& direction) {
    if (direction.y <= 0) return pavement(weather, direction);
    dvec3 light = skyAbove(weather, direction);
    if (direction.y > 0.15) return light;
    const vec2 bearing(direction.x, direction.z);
    const double farRidge = 0.065 + 0.06 * glm::perlin(2.3F * bearing) + 0.012 * glm::perlin(9.0F * bearing);
    light = glm::mix(light, glm::mix(weather.hills, weather.horizon, 0.3), inside(farRidge - direction.y));
    return glm::mix(light, weather.hills, inside(0.026 + 0.03 * glm::perlin(3.7F * bearing) - direction.y));
}

std::optional<FloatImage> paintedSky(std::string_view name, Encoding encoding) {
    if (name == "white") return FloatImage({2, 1}, vec3(1));
    if (name == "studio") return paintSky(encoding, studio);
    if (name != "day" && name != "sunset") return std::nullopt;
    const Weather& weather = name == "day" ? kDay : kSunset;
    return paintSky(encoding, [&](const dvec3& direction) { return outdoors(weather, direction); });
}

}  // namespace

std::shared_ptr<const Sky> builtInSky(std::string_view name, Encoding encoding) {
    static std::mutex mutex;
    static std::map<std::pair<std::string, Encoding>, std::shared_ptr<const Sky>> painted;
    const std::scoped_lock lock(mutex);
    const std::pair key(std::string(name), encoding);
    if (!painted.contains(key)) {
        std::optional<FloatImage> image = paintedSky(name, encoding);
        if (!image) return nullptr;
        painted[key] = std::make_shared<const Sky>(std::move(*image));
    }
    return painted.at(key);
}

FloatImage loadSky(const Path& file, Encoding encoding) {
    const std::string bytes = readFile(file, limits::kImageBytes);
    return atPlace(toUtf8(file), [&] {
        if (isHdr(bytes)) return decodeHdr(bytes);
        const Image stored = decodeImage(bytes);
        FloatImage image(stored.size);
        std::ranges::transform(stored.pixels, image.pixels.begin(), [&](const Pixel& pixel) {
            return encoding == Encoding::Srgb ? decodeStored(pixel) : dvec3(pixel) / 255.0;
        });
        return image;
    });
}

}  // namespace shadelab
