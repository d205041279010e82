#include "geometry/facing.hpp"

namespace shadelab {
namespace {

constexpr double kEdgeOnCosine = 0.05;

}  // namespace

FacingTriangles::FacingTriangles(const Mesh& mesh) : mesh_(&mesh), picked_(mesh.triangles.size()) {
    for (const vec3& position : mesh.positions) bounds_.add(dvec3(position));
    planes_.reserve(mesh.triangles.size());
    for (const Triangle& triangle : mesh.triangles) {
        const auto corner = [&](int i) { return dvec3(mesh.positions[triangle[i]]); };
        const dvec3 normal = unit(glm::cross(corner(1) - corner(0), corner(2) - corner(0)));
        planes_.emplace_back(normal, glm::dot(normal, bounds_.center() - corner(0)));
    }
}

std::span<const Triangle> FacingTriangles::seenFrom(const dvec4& eye) {
    const dvec3 toEye = dvec3(eye) - eye.w * bounds_.center();
    const double farthest = glm::length(toEye) + eye.w * bounds_.radius();
    const vec4 scaled = dvec4(toEye, eye.w) / farthest;
    std::size_t count = 0;
    for (std::size_t i = 0; i < planes_.size(); ++i) {
        picked_[count] = mesh_->triangles[i];  // Overwritten unless it is counted, which spares a branch.
        count += glm::dot(planes_[i], scaled) < -kEdgeOnCosine ? 0 : 1;
    }
    return {picked_.data(), count};
}

}  // namespace shadelab
