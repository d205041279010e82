#include "geometry/culling.hpp"

#include <algorithm>

namespace shadelab {
namespace {

using Outline = std::array<vec2, 3>;

dmat4 magnitudes(dmat4 matrix) {
    for (int column = 0; column < 4; ++column) matrix[column] = glm::abs(matrix[column]);
    return matrix;
}

/// How many pixels the driver may put a vertex from its exact place. Infinite if some lie behind the eye.
double doubtOf(const Bounds& bounds, const RasterSetup& setup) {
    constexpr double kSnapping = 1.0 / 256;  // Twice what rounding to the nearest does.
    constexpr double kRounding = 8 * 0x1p-24;
    double nearest = kInfinity;
    for (const dvec3& corner : bounds.corners())
        nearest = std::min(nearest, (setup.clipFromWorld * (setup.worldFromObject * dvec4(corner, 1))).w);
    const dvec4 reach(glm::max(glm::abs(bounds.min), glm::abs(bounds.max)), 1);
    const dvec4 terms = magnitudes(setup.clipFromWorld) * (magnitudes(setup.worldFromObject) * reach);
    const dvec2 error = kRounding * (dvec2(terms) + terms.w) * dvec2(setup.size) / 2.0;
    return nearest > 0 ? kSnapping + std::max(error.x, error.y) / nearest : kInfinity;
}

/// In pixels from the top left.
std::vector<vec2> placesOf(const Mesh& mesh, const dmat4& clipFromObject, ivec2 size) {
    const dvec2 half = dvec2(size) / 2.0;
    std::vector<vec2> places(mesh.positions.size());
    std::ranges::transform(mesh.positions, places.begin(), [&](const vec3& position) {
        const dvec4 clip = clipFromObject * dvec4(position, 1);
        return vec2(half + half * dvec2(clip.x, -clip.y) * (1 / clip.w));
    });
    return places;
}

float twiceArea(vec2 a, vec2 b, vec2 c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// Whether one of the 2×2 points from `first` is on the same side of all three edges, give or take an area.
bool coversOneOfFour(const Outline& corners, vec2 first, float slack) {
    constexpr std::array<float, 4> kAcross{0, 1, 0, 1};
    constexpr std::array<float, 4> kDown{0, 0, 1, 1};
    const auto& [a, b, c] = corners;
    int covered = 0;
    for (int i = 0; i < 4; ++i) {
        const vec2 point(first.x + kAcross[i], first.y + kDown[i]);
        const vec3 areas(twiceArea(point, a, b), twiceArea(point, b, c), twiceArea(point, c, a));
        covered += static_cast<int>(glm::min(glm::min(areas.x, areas.y), areas.z) >= -slack) +
                   static_cast<int>(glm::max(glm::max(areas.x, areas.y), areas.z) <= slack);
    }
    return covered > 0;
}

}  // namespace

Culler::Culler(const Mesh& mesh, const Bounds& bounds, RasterSetup setup)
    : mesh_(&mesh), setup_(std::move(setup)), doubt_(static_cast<float>(std::min(1.0, doubtOf(bounds, setup_)))) {
    const dmat4 clipFromObject = setup_.clipFromWorld * setup_.worldFromObject;
    if (doubt_ < 1) places_ = placesOf(mesh, clipFromObject, setup_.size);
    if (setup_.sides == Sides::Fronts) frontSign_ = static_cast<float>(glm::sign(glm::determinant(clipFromObject)));
}

inline bool Culler::mayShow(const Triangle& triangle) const {
    const Outline corners{places_[triangle[0]], places_[triangle[1]], places_[triangle[2]]};
    const vec2 low = glm::min(glm::min(corners[0], corners[1]), corners[2]) - doubt_;
    const vec2 high = glm::max(glm::max(corners[0], corners[1]), corners[2]) + doubt_;
    const vec2 extent = high - low;
    const float slack = 2 * doubt_ * (extent.x + extent.y);  // What that doubt can do to twice an area in this box.
    if (frontSign_ * twiceArea(corners[0], corners[1], corners[2]) < -slack) return false;
    const vec2 size = setup_.size;
    if (high.x < 0 || high.y < 0 || low.x > size.x || low.y > size.y) return false;
    if (!(extent.x < 2 && extent.y < 2)) return true;
    return std::ranges::any_of(setup_.samples, [&](vec2 sample) {
        const ivec2 pixel = ivec2(low - sample + 4.0F) - 3;  // Rounds up, with no call to ceil().
        return coversOneOfFour(corners, vec2(pixel) + sample, slack);
    });
}

std::vector<Index> Culler::kept(Stretch triangles) const {
    std::vector<Index> kept;
    kept.reserve(triangles.end - triangles.first);
    for (std::size_t i = triangles.first; i < triangles.end; ++i) {
        if (places_.empty() || mayShow(mesh_->triangles[i])) kept.push_back(static_cast<Index>(i));
    }
    return kept;
}

}  // namespace shadelab
