#include "probe/overlay_lookup.hpp"

#include "world/overlay_style.hpp"

namespace shadelab {
namespace {

/// In pixels, to the part of a line that lies beyond the near plane.
double distanceInPicture(const Viewpoint& viewpoint, dvec2 place, dvec3 a, dvec3 b) {
    const double aBeyond = viewpoint.depthOf(a) - viewpoint.nearPlane;
    const double bBeyond = viewpoint.depthOf(b) - viewpoint.nearPlane;
    if (aBeyond < 0 && bBeyond < 0) return kInfinity;
    if (aBeyond < 0 || bBeyond < 0) (aBeyond < 0 ? a : b) = glm::mix(a, b, aBeyond / (aBeyond - bBeyond));
    const dvec2 start = viewpoint.pixelOf(a);
    const dvec2 along = viewpoint.pixelOf(b) - start;
    const double share = glm::dot(place - start, along) / std::max(glm::dot(along, along), 1e-30);
    return glm::distance(place, start + std::clamp(share, 0.0, 1.0) * along);
}

}  // namespace

bool overlayPasses(OverlayKind kind, const Scene& scene, const World& world, const Viewpoint& viewpoint, dvec2 place,
                   double reach) {
    const double normalLength = overlayNormalLength(scene.camera, viewpoint);
    for (const Instance& instance : world.instances) {
        const Mesh& mesh = instance.geometry->mesh;
        const dmat3 normalMatrix = instance.normalMatrix();
        const auto placed = [&](const dvec3& point) { return transformPoint(instance.worldFromObject, point); };
        const auto passes = [&](const dvec3& a, const dvec3& b) {
            return distanceInPicture(viewpoint, place, a, b) <= reach;
        };
        const auto normalPasses = [&](const dvec3& foot, const dvec3& normal) {
            return passes(placed(foot), placed(foot) + normalLength * unit(normalMatrix * normal));
        };
        for (Index polygon = 0; polygon < mesh.polygonCount(); ++polygon) {
            if (kind == OverlayKind::FaceNormals) {
                if (normalPasses(polygonCenter(mesh, polygon), polygonNormal(mesh, polygon))) return true;
                continue;
            }
            Index previous = mesh.polygon(polygon).back();
            for (const Index vertex : mesh.polygon(polygon)) {
                const dvec3 corner = mesh.positions[vertex];
                if (kind == OverlayKind::Wireframe ? passes(placed(mesh.positions[previous]), placed(corner))
                                                   : normalPasses(corner, mesh.normals[vertex])) {
                    return true;
                }
                previous = vertex;
            }
        }
    }
    return false;
}

}  // namespace shadelab
