#pragma once

#include "scene/scene.hpp"

/// Where supersampling looks. The scene is drawn once for each position, shifted by that much, and summed.
namespace shadelab {

struct SamplePass {
    dvec2 position{0.5};  ///< In the pixel, from 0 to 1, starting at its top left.
    double weight = 1;
    /// Random sampling draws several positions for each sample, and each pixel picks one of them.
    int sample = 0, candidate = 0, candidates = 1;
};

/// One pass through the pixel's centre, unless the output is supersampled.
std::vector<SamplePass> samplePasses(const Output& output);

/// Those that count in one pixel of a raster that high.
std::vector<SamplePass> passesOfPixel(const Output& output, ivec2 pixel, int rasterHeight);

}  // namespace shadelab
