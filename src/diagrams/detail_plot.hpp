#pragma once

#include "diagrams/chart.hpp"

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

/// Error, evaluations and time by detail, each with a mark at `detail`.
void drawDetailPlot(Column& column, std::span<const DetailSample> study, int detail);

}  // namespace shadelab
