#include "trace/world_mesh.hpp"

#include <algorithm>
#include <mutex>

namespace shadelab {
namespace {

struct KnownMeshes {
    std::mutex mutex;
    std::vector<std::weak_ptr<const WorldMesh>> all;
};

KnownMeshes& knownMeshes() {
    static KnownMeshes known;
    return known;
}

}  // namespace

std::shared_ptr<const WorldMesh> WorldMesh::existing(const World& world, Seams seams) {
    const std::scoped_lock lock(knownMeshes().mutex);
    std::erase_if(knownMeshes().all, [](const auto& entry) { return entry.expired(); });
    for (const auto& entry : knownMeshes().all) {
        if (auto held = entry.lock(); held && held->seams_ == seams && held->suits(world)) return held;
    }
    return nullptr;
}

std::shared_ptr<const WorldMesh> WorldMesh::of(const World& world, Seams seams) {
    if (auto held = existing(world, seams)) return held;
    auto made = std::make_shared<const WorldMesh>(world, seams);
    const std::scoped_lock lock(knownMeshes().mutex);
    knownMeshes().all.push_back(made);
    return made;
}

WorldMesh::WorldMesh(const World& world, Seams seams) : seams_(seams) {
    if (!world.instances.empty()) middle = world.looseBounds().center();
    for (const Instance& instance : world.instances) {
        const Mesh& own = instance.geometry->mesh;
        const auto first = static_cast<Index>(mesh.positions.size());
        const dmat3 normalMatrix = instance.normalMatrix();

        parts_.push_back({instance.geometry, instance.worldFromObject, static_cast<Index>(mesh.triangles.size())});
        for (const vec3& position : own.positions)
            mesh.positions.emplace_back(transformPoint(instance.worldFromObject, position) - middle);
        for (const vec3& normal : own.normals) mesh.normals.emplace_back(unit(normalMatrix * dvec3(normal)));
        for (const auto& [a, b, c] : own.triangles)
            faces_.push_back(faceOf(mesh.triangles.emplace_back(Triangle{first + a, first + b, first + c})));
    }
    mesh.positions.emplace_back(0);  // For Embree to read past the last.
    intersector_ = embreeIntersector(mesh, seams);
    if (!intersector_) intersector_ = ownIntersector(mesh);
}

WorldMesh::Face WorldMesh::faceOf(const Triangle& triangle) const {
    const auto& [a, b, c] = triangle;
    const dmat3 corners(mesh.positions[a], mesh.positions[b], mesh.positions[c]);
    const dvec3 across = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
    const bool inward = glm::dot(across, dvec3(mesh.normals[a] + mesh.normals[b] + mesh.normals[c])) < 0;
    const vec3 normal = unit(inward ? -across : across);
    const double extent =
        largestOf(glm::max(glm::abs(corners[0]), glm::max(glm::abs(corners[1]), glm::abs(corners[2]))));
    const auto isOwn = [&](Index vertex) { return glm::distance(mesh.normals[vertex], normal) < 1e-6F; };
    return {normal, static_cast<float>(glm::length(across) / 2), static_cast<float>(4e-6 * extent),
            static_cast<int>(parts_.size()) - 1, std::ranges::all_of(triangle, isOwn)};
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
    const int part = faces_[hit->triangle].part;
    return pointOn(part, {hit->triangle - parts_[part].firstTriangle, hit->t, hit->weights});
}

WorldHit WorldMesh::pointOn(int instance, const TriangleHit& own) const {
    const Index triangle = parts_[instance].firstTriangle + own.triangle;
    const Face& face = faces_[triangle];
    const auto blend = [&](const std::vector<vec3>& values) {
        const auto& [a, b, c] = mesh.triangles[triangle];
        const vec3 weights = own.weights;
        return dvec3(values[a] + weights.y * (values[b] - values[a]) + weights.z * (values[c] - values[a]));
    };
    const dvec3 normal = face.flat ? dvec3(0) : unit(blend(mesh.normals));
    return {instance,
            own,
            middle + blend(mesh.positions),
            normal == dvec3(0) ? dvec3(face.normal) : normal,
            face.normal,
            face.area,
            face.clearance};
}

}  // namespace shadelab
