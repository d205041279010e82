#include "geometry/culling.hpp"

#include <algorithm>
#include <numeric>

namespace shadelab {
namespace {

using Outline = std::array<vec2, 3>;

dmat4 magnitudes(dmat4 matrix) {
    for (int column = 0; column < 4; ++column) matrix[column] = glm::abs(matrix[column]);
    return matrix;
}

/// By how many pixels the driver and placesOf() may disagree. Infinite if some lie behind the eye.
double doubtOf(const Bounds& bounds, const RasterSetup& setup) {
    constexpr double kSnapping = 1.0 / 256;     // Twice what rounding to the nearest does.
    constexpr double kRounding = 16 * 0x1p-24;  // Its floats, and ours.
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
    const dmat4 rows = glm::transpose(clipFromObject);
    const vec4 x = half.x * (rows[3] + rows[0]);
    const vec4 y = half.y * (rows[3] - rows[1]);
    const vec4 w = rows[3];
    std::vector<vec2> places(mesh.positions.size());
    std::ranges::transform(mesh.positions, places.begin(), [&](const vec3& position) {
        const vec4 point(position, 1);
        return vec2(glm::dot(x, point), glm::dot(y, point)) / glm::dot(w, point);
    });
    return places;
}

float twiceArea(vec2 a, vec2 b, vec2 c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// What that doubt can do to twice an area, in a box whose width and height add up to `span`.
float slackIn(float span, float doubt) {
    return 2 * doubt * span;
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
    for (const dvec3& corner : bounds.corners()) {
        const dvec4 clip = clipFromObject * dvec4(corner, 1);
        inPicture_ = inPicture_ && std::max(std::abs(clip.x), std::abs(clip.y)) < 2 * clip.w;
    }
    if (setup_.sides == Sides::Fronts) frontSign_ = static_cast<float>(glm::sign(glm::determinant(clipFromObject)));
}

bool Culler::mayReachSample(const Outline& corners) const {
    const vec2 low = glm::min(glm::min(corners[0], corners[1]), corners[2]) - doubt_;
    const vec2 high = glm::max(glm::max(corners[0], corners[1]), corners[2]) + doubt_;
    const vec2 extent = high - low;
    const vec2 size = setup_.size;
    if (high.x < 0 || high.y < 0 || low.x > size.x || low.y > size.y) return false;
    if (!(extent.x < 2 && extent.y < 2)) return true;
    return std::ranges::any_of(setup_.samples, [&](vec2 sample) {
        const ivec2 pixel = ivec2(low - sample + 4.0F) - 3;  // Rounds up, with no call to ceil().
        return coversOneOfFour(corners, vec2(pixel) + sample, slackIn(extent.x + extent.y, doubt_));
    });
}

std::vector<Index> Culler::kept(Stretch triangles) const {
    std::vector<Index> kept(triangles.end - triangles.first);
    std::iota(kept.begin(), kept.end(), static_cast<Index>(triangles.first));
    if (places_.empty()) return kept;
    // A closer look costs more than it saves, unless a triangle has less area than there is to a sample.
    const float tiny = inPicture_ ? 2 / static_cast<float>(setup_.samples.size()) : std::numeric_limits<float>::max();
    std::size_t count = 0;
    for (const Index index : kept) {
        const Triangle& triangle = mesh_->triangles[index];
        const vec2 a = places_[triangle[0]];
        const vec2 b = places_[triangle[1]];
        const vec2 c = places_[triangle[2]];
        const float area = twiceArea(a, b, c);
        const float span = std::abs(b.x - a.x) + std::abs(b.y - a.y) + std::abs(c.x - a.x) + std::abs(c.y - a.y);
        if (frontSign_ * area < -slackIn(span + 4 * doubt_, doubt_)) continue;
        if (std::abs(area) > tiny || mayReachSample({a, b, c})) kept[count++] = index;
    }
    kept.resize(count);
    return kept;
}

}  // namespace shadelab
