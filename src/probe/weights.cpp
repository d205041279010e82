#include "probe/weights.hpp"

#include <algorithm>

namespace shadelab {
namespace {

dvec4 inClipSpace(const Instance& instance, const Viewpoint& viewpoint, Index vertex) {
    return viewpoint.clipFromWorld * (instance.worldFromObject * dvec4(instance.geometry->mesh.positions[vertex], 1));
}

/// The twin of shaders/scanline.frag. Empty when the row does not cross the polygon on both sides of the pixel.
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
    if (left.gap == kInfinity || right.gap == kInfinity) return {};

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
    if (interpolation == Interpolation::Scanline) {
        if (auto blend = alongScanline(instance, viewpoint, hit); !blend.empty()) return blend;
    }
    const Triangle& triangle = instance.geometry->mesh.triangles[hit.triangle];
    dvec3 weights = hit.weights;
    if (interpolation != Interpolation::Perspective) {
        // Perspective-correct weights are the picture's divided by w, so multiplying by w gives the picture's back.
        for (int i = 0; i < 3; ++i) weights[i] *= inClipSpace(instance, viewpoint, triangle[i]).w;
        weights /= weights.x + weights.y + weights.z;
    }
    return {{triangle[0], weights[0]}, {triangle[1], weights[1]}, {triangle[2], weights[2]}};
}

}  // namespace shadelab
