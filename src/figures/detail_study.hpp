#pragma once

#include "figures/figure.hpp"

namespace shadelab {

/// How one shading model does at one level of detail.
struct ModelCost {
    double meanError = 0;  ///< Against Phong shading of the same mesh, out of 255, over the covered pixels.
    std::size_t evaluations = 0;
    double milliseconds = 0;
};

struct DetailSample {
    int detail = 1;
    std::array<ModelCost, 3> models;  ///< By ShadingModel.
};

inline constexpr std::array kStudiedDetails{1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};

/// Draws and times a single view's scene under all three models, with one object at that detail.
DetailSample studyDetail(FigureRenderer& figures, Scene scene, int object, int detail, ivec2 size);

}  // namespace shadelab
