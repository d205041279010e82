#include "scene/viewpoint.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace shadelab {

Ray rayThroughRaster(const Viewpoint& viewpoint, const dmat4& rasterFromClip, dvec2 place) {
    const dvec2 clip = glm::inverse(rasterFromClip) * dvec4(2.0 * place - 1.0, 0, 1);
    return viewpoint.rayThrough((0.5 + dvec2(0.5, -0.5) * clip) * viewpoint.size);
}

dmat3 frameAlong(const dvec3& forward, const dvec3& up) {
    const dvec3 along = unit(forward) == dvec3(0) ? dvec3(0, 0, -1) : unit(forward);
    dvec3 right{0};
    for (const dvec3& candidate : {unit(up), dvec3(0, 0, along.y < 0 ? -1 : 1), dvec3(0, 1, 0)}) {
        right = glm::cross(along, candidate);
        if (glm::length(right) > 1e-9) break;
    }
    right = unit(right);
    return {right, glm::cross(right, along), along};
}

Viewpoint::Viewpoint(const Camera& camera, dvec2 pictureSize)
    : size(glm::max(pictureSize, 1e-3)),
      orthographic(camera.projection == Projection::Orthographic),
      eye(camera.position),
      nearPlane(camera.nearPlane),
      farPlane(std::max(camera.farPlane, camera.nearPlane * 1.000001)) {
    const dmat3 frame = frameAlong(camera.target - camera.position, camera.up);
    right = frame[0];
    up = frame[1];
    forward = frame[2];

    const double aspect = size.x / size.y;
    const double halfHeight = orthographic ? camera.height / 2 : std::tan(glm::radians(camera.fov) / 2);
    halfExtent = dvec2(aspect, 1) * halfHeight * std::max(1.0, camera.minAspect / aspect);

    viewFromWorld = glm::translate(dmat4(glm::transpose(dmat3(right, up, -forward))), -eye);
    const dvec2 half = orthographic ? halfExtent : halfExtent * nearPlane;
    const dmat4 clipFromView = orthographic ? glm::ortho(-half.x, half.x, -half.y, half.y, nearPlane, farPlane)
                                            : glm::frustum(-half.x, half.x, -half.y, half.y, nearPlane, farPlane);
    clipFromWorld = clipFromView * viewFromWorld;
}

Ray Viewpoint::rayThrough(dvec2 pixel) const {
    const dvec2 offset = (pixel / size * 2.0 - 1.0) * halfExtent;
    const dvec3 across = offset.x * right - offset.y * up;
    return orthographic ? Ray{eye + across, forward} : Ray{eye, forward + across};
}

dvec2 Viewpoint::pixelOf(const dvec3& point) const {
    const dvec2 offset{glm::dot(point - eye, right), -glm::dot(point - eye, up)};
    return size / 2.0 + offset / pixelSpan(depthOf(point));
}

ivec2 Viewpoint::nearestPixel(dvec2 place) const {
    if (glm::any(glm::isnan(place))) return {0, 0};
    return glm::clamp(glm::floor(place), dvec2(0), glm::max(size - 1.0, 0.0));
}

double Viewpoint::pixelSpan(double depth) const {
    return 2 * halfExtent.y / size.y * (orthographic ? 1 : depth);
}

double Viewpoint::depthStep(double depth, int bits) const {
    const double even = (farPlane - nearPlane) / (std::exp2(bits) - 1);
    return orthographic ? even : even * depth * depth / (nearPlane * farPlane);
}

double Viewpoint::windowDepth(double depth) const {
    const double linear = (depth - nearPlane) / (farPlane - nearPlane);
    return orthographic ? linear : linear * farPlane / depth;
}

}  // namespace shadelab
