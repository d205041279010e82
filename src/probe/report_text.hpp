#pragma once

#include "probe/verdict.hpp"

/// A pixel's report in words, for the command line and the inspector.
namespace shadelab {

struct Fact {
    std::string name;
    std::string value;
};

/// How the rasterizer treated the pixel: interpolation, normals, depth, samples, shadow maps and buffering.
std::vector<Fact> rasterFacts(const Scene& scene, const Viewpoint& viewpoint, const Explanation& surface);

std::string reportAsText(const Scene& scene, const Viewpoint& viewpoint, const PixelReport& report);
std::string reportAsJson(const Scene& scene, const Viewpoint& viewpoint, const PixelReport& report);

}  // namespace shadelab
