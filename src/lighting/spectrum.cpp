#include "lighting/spectrum.hpp"

namespace shadelab {
namespace {

/// The CIE 1931 observer, as Wyman, Sloan and Shirley (2013) fitted it.
dvec3 responseTo(std::size_t band) {
    const double length = nanometresOf(band);
    const auto bell = [length](double peak, double below, double above) {
        return std::exp(-0.5 * std::pow((length - peak) / (length < peak ? below : above), 2));
    };
    const dvec3 xyz{1.056 * bell(599.8, 37.9, 31.0) + 0.362 * bell(442.0, 16.0, 26.7) - 0.065 * bell(501.1, 20.4, 26.2),
                    0.821 * bell(568.8, 46.9, 40.5) + 0.286 * bell(530.9, 16.3, 31.1),
                    1.217 * bell(437.0, 11.8, 36.0) + 0.681 * bell(459.0, 26.0, 13.8)};
    return xyz * dmat3(3.2406, -1.5372, -0.4986, -0.9689, 1.8758, 0.0415, 0.0557, -0.2040, 1.0570);
}

dvec3 rgbOfBand(std::size_t band) {
    static const dvec3 white = [] {
        dvec3 sum(0);
        for (std::size_t i = 0; i < Spectrum().size(); ++i) sum += responseTo(i);
        return sum;
    }();
    return responseTo(band) / white;
}

/// Red, green and blue, which add up to 1.
dvec3 plateausAt(std::size_t band) {
    const double red = glm::smoothstep(572.0, 608.0, nanometresOf(band));
    const double blue = 1 - glm::smoothstep(472.0, 508.0, nanometresOf(band));
    return {red, 1 - red - blue, blue};
}

}  // namespace

dvec3 rgbOf(const Spectrum& spectrum) {
    dvec3 sum(0);
    for (std::size_t band = 0; band < spectrum.size(); ++band) sum += spectrum[band] * rgbOfBand(band);
    return sum;
}

Spectrum product(const Spectrum& light, const Spectrum& reflectance) {
    Spectrum result{};
    for (std::size_t band = 0; band < result.size(); ++band) result[band] = light[band] * reflectance[band];
    return result;
}

Spectrum broadSpectrum(const dvec3& color) {
    Spectrum spectrum{};
    dmat3 seen(0);
    for (std::size_t band = 0; band < spectrum.size(); ++band)
        seen += glm::outerProduct(rgbOfBand(band), plateausAt(band));
    const dvec3 heights = glm::max(glm::inverse(seen) * color, 0.0);
    for (std::size_t band = 0; band < spectrum.size(); ++band) spectrum[band] = glm::dot(heights, plateausAt(band));
    return spectrum;
}

Spectrum twoLineSpectrum(const dvec3& color) {
    constexpr std::size_t kBlue = 4;
    Spectrum spectrum{};
    // A line that falls between two bands is shared by them.
    for (std::size_t band = kBlue + 1; band + 1 < spectrum.size(); ++band) {
        const dvec3 heights = glm::inverse(dmat3(rgbOfBand(kBlue), rgbOfBand(band), rgbOfBand(band + 1))) * color;
        if (glm::any(glm::lessThan(heights, dvec3(0)))) continue;
        spectrum[kBlue] = heights[0];
        spectrum[band] = heights[1];
        spectrum[band + 1] = heights[2];
        return spectrum;
    }
    return broadSpectrum(color);
}

}  // namespace shadelab
