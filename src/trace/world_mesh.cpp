#include "trace/world_mesh.hpp"

#include <algorithm>

namespace shadelab {

std::shared_ptr<const WorldMesh> WorldMesh::of(const World& world) {
    thread_local std::vector<std::weak_ptr<const WorldMesh>> known;
    std::erase_if(known, [](const auto& entry) { return entry.expired(); });
    for (const auto& entry : known) {
        if (auto held = entry.lock(); held && held->suits(world)) return held;
    }
    auto made = std::make_shared<const WorldMesh>(world);
    known.push_back(made);
    return made;
}

WorldMesh::WorldMesh(const World& world) {
    if (!world.instances.empty()) middle = world.looseBounds().center();
    for (const Instance& instance : world.instances) {
        const Mesh& own = instance.geometry->mesh;
        const auto first = static_cast<Index>(mesh.positions.size());
        const dmat3 normalMatrix = instance.normalMatrix();
        partOfTriangle_.insert(partOfTriangle_.end(), own.triangles.size(), static_cast<int>(parts_.size()));
        parts_.push_back({instance.geometry, instance.worldFromObject, static_cast<Index>(mesh.triangles.size())});
        for (const vec3& position : own.positions)
            mesh.positions.emplace_back(transformPoint(instance.worldFromObject, position) - middle);
        for (const vec3& normal : own.normals) mesh.normals.emplace_back(unit(normalMatrix * dvec3(normal)));
        for (const auto& [a, b, c] : own.triangles) mesh.triangles.push_back({first + a, first + b, first + c});
    }
    mesh.positions.emplace_back(0);  // For Embree to read past the last.
    intersector_ = embreeIntersector(mesh);
    if (!intersector_) intersector_ = ownIntersector(mesh);
}

bool WorldMesh::suits(const World& world) const {
    return parts_.size() == world.instances.size() &&
           std::equal(parts_.begin(), parts_.end(), world.instances.begin(),
                      [](const Part& part, const Instance& other) {
                          return part.geometry == other.geometry && part.worldFromObject == other.worldFromObject;
                      });
}

std::optional<WorldHit> WorldMesh::firstHit(const Ray& ray, double tMin, double tMax) const {
    const auto hit = intersector_->firstHit({ray.origin - middle, ray.direction}, tMin, tMax);
    if (!hit) return std::nullopt;
    const int part = partOfTriangle_[hit->triangle];
    return pointOn(part, {hit->triangle - parts_[part].firstTriangle, hit->t, hit->weights});
}

WorldHit WorldMesh::pointOn(int instance, const TriangleHit& own) const {
    const auto& [a, b, c] = mesh.triangles[parts_[instance].firstTriangle + own.triangle];
    const dmat3 corners(mesh.positions[a], mesh.positions[b], mesh.positions[c]);
    const dvec3 across = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
    const dvec3 blend = dmat3(mesh.normals[a], mesh.normals[b], mesh.normals[c]) * own.weights;
    const double twiceArea = glm::length(across);
    const double length = glm::length(blend);
    const dvec3 face = across * ((glm::dot(across, blend) < 0 ? -1 : 1) / std::max(twiceArea, 1e-150));
    const double extent =
        largestOf(glm::max(glm::abs(corners[0]), glm::max(glm::abs(corners[1]), glm::abs(corners[2]))));
    return {
        instance,      own,          middle + corners * own.weights, length > 1e-9 ? blend * (1 / length) : face, face,
        twiceArea / 2, 4e-6 * extent};
}

}  // namespace shadelab
