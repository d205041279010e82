#pragma once

#include "scene/scene.hpp"

namespace shadelab {

/// A camera fixed to a picture of a given size. Pixel coordinates start at the top left, so centres end in .5.
struct Viewpoint {
    Viewpoint(const Camera& camera, dvec2 pictureSize);

    /// Distances along it are depths along the viewing direction.
    Ray rayThrough(dvec2 pixel) const;
    double depthOf(const dvec3& point) const { return glm::dot(point - eye, forward); }
    /// Meaningful only for points in front of the eye.
    dvec2 pixelOf(const dvec3& point) const;
    /// The pixel that covers a place, or the one at the picture's edge that is nearest to it.
    ivec2 nearestPixel(dvec2 place) const;
    /// The width of a pixel in world units, at that depth.
    double pixelSpan(double depth) const;
    /// What the depth buffer holds for a depth: 0 at the near plane and 1 at the far one.
    double windowDepth(double depth) const;
    /// How far apart two depths must be, at that depth, for a buffer of so many bits to tell them apart.
    double depthStep(double depth, int bits) const;

    dvec2 size;
    bool orthographic;
    dvec3 eye, forward, right, up;
    double nearPlane, farPlane;
    dvec2 halfExtent;  ///< Of the picture: at depth 1 in perspective, at any depth otherwise.
    dmat4 viewFromWorld, clipFromWorld;
};

/// Through a place of a raster, from 0 to 1 from its bottom left, which `rasterFromClip` fits to the projection.
Ray rayThroughRaster(const Viewpoint& viewpoint, const dmat4& rasterFromClip, dvec2 place);

/// The columns are right, up and `forward`. A `forward` along `up` takes the Z axis for up instead.
dmat3 frameAlong(const dvec3& forward, const dvec3& up = {0, 1, 0});

}  // namespace shadelab
