#pragma once

#include "scene/viewpoint.hpp"

#include <algorithm>

/// How the wireframe and the normals look, for the renderer to draw them and the probe to know them.
namespace shadelab {

inline constexpr dvec3 kWireColor{0.03, 0.03, 0.05};
inline constexpr dvec3 kVertexNormalColor{0.34, 0.71, 0.91};
inline constexpr dvec3 kFaceNormalColor{0.95};

/// In the pixels of a raster that high.
inline double overlayLineWidth(int rasterHeight) {
    return std::max(1.0, rasterHeight / 450.0);
}

/// In the world.
inline double overlayNormalLength(const Camera& camera, const Viewpoint& viewpoint) {
    return 0.07 * viewpoint.pixelSpan(viewpoint.depthOf(camera.target)) * std::min(viewpoint.size.x, viewpoint.size.y);
}

}  // namespace shadelab
