#include "probe/weights.hpp"

#include <algorithm>

namespace shadelab {
namespace {

dvec4 inClipSpace(const Instance& instance, const Viewpoint& viewpoint, Index vertex) {
    return viewpoint.clipFromWorld * (instance.worldFromObject * dvec4(instance.geometry->mesh.positions[vertex], 1));
}

/// The twin of shaders/scanline.frag.
std::vector<WeightedVertex> alongScanline(const Instance& instance, const Viewpoint& viewpoint, const SurfaceHit& hit) {
    const Mesh& mesh = instance.geometry->mesh;
    const auto corners = mesh.polygon(mesh.polygonOfTriangle[hit.triangle]);
    const dvec4 pixel = viewpoint.clipFromWorld * dvec4(hit.position, 1);
    const bool inFront =
        std::ranges::all_of(corners, [&](Index v) { return inClipSpace(instance, viewpoint, v).w > 0; });
    const auto offsetFromPixel = [&](Index vertex) {
        const dvec4 clip = inClipSpace(instance, viewpoint, vertex);
        return (dvec2(clip) - dvec2(pixel) / pixel.w * clip.w) / (inFront ? clip.w : 1);
    };

    struct Crossing {
        Index from = 0, to = 0;
        double along = 0, gap = kInfinity;
    };
    Crossing left;
    Crossing right;
    Index from = corners.back();
    for (const Index to : corners) {
        const dvec2 a = offsetFromPixel(from);
        const dvec2 b = offsetFromPixel(to);
        if ((a.y <= 0) != (b.y <= 0)) {
            const double along = a.y / (a.y - b.y);
            const double x = std::lerp(a.x, b.x, along);
            Crossing& side = x <= 0 ? left : right;
            if (std::abs(x) < side.gap) side = {from, to, along, std::abs(x)};
        }
        from = to;
    }
    // Under MSAA a pixel's centre can lie just outside the polygon.
    if (left.gap == kInfinity && right.gap == kInfinity) {
        return {{*std::ranges::min_element(corners, {}, [&](Index v) { return glm::length(offsetFromPixel(v)); }), 1}};
    }
    if (left.gap == kInfinity) left = right;
    if (right.gap == kInfinity) right = {left.from, left.to, left.along, 1};

    const double across = left.gap / (left.gap + right.gap);
    std::vector<WeightedVertex> blend;
    const auto add = [&](Index vertex, double weight) {
        const auto found = std::ranges::find(blend, vertex, &WeightedVertex::vertex);
        (found != blend.end() ? *found : blend.emplace_back(WeightedVertex{vertex, 0})).weight += weight;
    };
    add(left.from, (1 - across) * (1 - left.along));
    add(left.to, (1 - across) * left.along);
    add(right.from, across * (1 - right.along));
    add(right.to, across * right.along);
    return blend;
}

}  // namespace

std::vector<WeightedVertex> blendAt(Interpolation interpolation, const Instance& instance, const Viewpoint& viewpoint,
                                    const SurfaceHit& hit) {
    if (interpolation == Interpolation::Scanline) return alongScanline(instance, viewpoint, hit);
    const Triangle& triangle = instance.geometry->mesh.triangles[hit.triangle];
    dvec3 weights = hit.weights;
    if (interpolation != Interpolation::Perspective) {
        // Perspective-correct weights are the picture's divided by w, so multiplying by w gives the picture's back.
        for (int i = 0; i < 3; ++i) weights[i] *= inClipSpace(instance, viewpoint, triangle[i]).w;
        weights /= weights.x + weights.y + weights.z;
    }
    return {{triangle[0], weights[0]}, {triangle[1], weights[1]}, {triangle[2], weights[2]}};
}

SurfaceHit continuedTo(dvec2 place, const World& world, const Viewpoint& viewpoint, SurfaceHit hit) {
    const Instance& instance = world.instances[hit.instance];
    const Mesh& mesh = instance.geometry->mesh;
    const Ray ray = viewpoint.rayThrough(place);
    dmat3 corners;
    for (int i = 0; i < 3; ++i) {
        corners[i] = transformPoint(instance.worldFromObject, mesh.positions[mesh.triangles[hit.triangle][i]]);
    }
    dvec3 weights;
    for (int i = 0; i < 3; ++i) {
        weights[i] =
            glm::dot(glm::cross(corners[(i + 1) % 3] - ray.origin, corners[(i + 2) % 3] - ray.origin), ray.direction);
    }
    const double sum = weights.x + weights.y + weights.z;
    if (sum == 0) return hit;  // Seen edge-on.
    hit.weights = weights / sum;
    hit.position = corners * hit.weights;
    hit.depth = viewpoint.depthOf(hit.position);
    return hit;
}

}  // namespace shadelab
