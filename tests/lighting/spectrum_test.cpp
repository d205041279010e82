#include "lighting/spectrum.hpp"

#include "support/scenes.hpp"

#include <gtest/gtest.h>

namespace shadelab {
namespace {

TEST(Spectrum, TheEyeIsMostSensitiveNear555Nanometres) {
    const auto luminanceAt = [](std::size_t band) {
        Spectrum line{};
        line[band] = 1;
        return glm::dot(rgbOf(line), dvec3(0.2126 * 1.2, 0.7152 * 0.95, 0.0722 * 0.91));  // Equal energy, in sRGB.
    };
    // The CIE's table has 0.995 at 550 and 560 nm, 0.323 at 500 and 0.631 at 600.
    EXPECT_NEAR(luminanceAt(10) / luminanceAt(15), 0.325, 0.02);
    EXPECT_NEAR(luminanceAt(20) / luminanceAt(16), 0.634, 0.02);
}

TEST(Spectrum, BothLampsLookLikeTheirColour) {
    Dice dice(1);
    for (int i = 0; i < 200; ++i) {
        const dvec3 color = dice.vector(0.15, 1);
        const Spectrum lines = twoLineSpectrum(color);
        EXPECT_LT(glm::distance(rgbOf(broadSpectrum(color)), color), 1e-9);
        EXPECT_LT(glm::distance(rgbOf(lines), color), 1e-9);
        EXPECT_LE(std::ranges::count_if(lines, [](double height) { return height > 0; }), 3);
    }
}

TEST(Spectrum, RedKeepsItsColourUnderABroadWhiteAndLosesItUnderTwoLines) {
    const dvec3 red{0.9, 0.12, 0.1};
    EXPECT_LT(glm::distance(rgbOf(product(broadSpectrum(dvec3(1)), broadSpectrum(red))), red), 1e-9);
    EXPECT_LT(rgbOf(product(twoLineSpectrum(dvec3(1)), broadSpectrum(red))).r, 0.2);
}

}  // namespace
}  // namespace shadelab
