#pragma once

#include "diagrams/side_view.hpp"

namespace shadelab {

/// Where a row crosses a triangle's edges, and where a pixel lies between the two crossings.
struct ScanLine {
    struct Crossing {
        int from = 0, to = 0;  ///< The edge's upper and lower corner.
        double share = 0;
        dvec2 place{0};
    };

    ScanLine(const std::array<dvec2, 3>& corners, dvec2 pixel);

    Crossing a, b;  ///< Left and right.
    double share = 0;
};

/// The probed triangle, large, with its colours or its normals blended down two edges and then along the row.
void drawScanLine(Column& column, const Probed& probed);

}  // namespace shadelab
