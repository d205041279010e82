#pragma once

#include "base/image.hpp"

namespace shadelab {

/// A pixel's error is the largest difference among its three channels, out of 255.
struct Difference {
    Image heatMap;
    double mean = 0;  ///< Over all pixels.
    int largest = 0;
    double changedShare = 0;  ///< Of the pixels, those that differ by more than 1.
};

/// The pictures have one size. An error of `hottest` or more gets the last colour.
Difference compareImages(const Image& a, const Image& b, double hottest);

/// From black at 0 to pale yellow at 1, brighter all the way, so that it reads without colour vision.
dvec3 heatColor(double t);

}  // namespace shadelab
