#include "probe/vertex_fan.hpp"

namespace shadelab {

dvec3 VertexFan::sum() const {
    dvec3 total(0);
    for (const Face& face : faces) total += face.counted ? face.normal : dvec3(0);
    return total;
}

VertexFan fanNearest(const Scene& scene, const World& world, const SurfaceHit& hit) {
    const Instance& instance = world.instances[hit.instance];
    const Mesh& mesh = instance.geometry->mesh;
    const Index vertex = mesh.triangles[hit.triangle][longestAxis(hit.weights)];
    const dvec3 own = polygonNormal(mesh, mesh.polygonOfTriangle[hit.triangle]);
    const double leastCosine = std::cos(glm::radians(scene.objects[instance.object].creaseAngle)) - 1e-6;
    const auto edgeTo = [&](Index other) {
        return unit(dmat3(instance.worldFromObject) * dvec3(mesh.positions[other] - mesh.positions[vertex]));
    };

    VertexFan fan{.normalInUse = unit(instance.normalMatrix() * dvec3(mesh.normals[vertex]))};
    for (Index polygon = 0; polygon < mesh.polygonCount(); ++polygon) {
        const auto corners = mesh.polygon(polygon);
        for (std::size_t i = 0; i < corners.size(); ++i) {
            if (mesh.positions[corners[i]] != mesh.positions[vertex]) continue;
            const dvec3 normal = polygonNormal(mesh, polygon);
            std::array edges{edgeTo(corners[(i + 1) % corners.size()]),
                             edgeTo(corners[(i + corners.size() - 1) % corners.size()])};
            if (instance.mirrored()) std::swap(edges[0], edges[1]);
            fan.faces.push_back({unit(instance.normalMatrix() * normal), edges, glm::dot(normal, own) >= leastCosine});
            break;
        }
    }
    return fan;
}

}  // namespace shadelab
