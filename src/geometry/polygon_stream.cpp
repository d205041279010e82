#include "geometry/polygon_stream.hpp"

#include <algorithm>

namespace shadelab {

PolygonStream polygonStream(const Mesh& mesh) {
    PolygonStream stream;
    stream.triangles.reserve(mesh.triangles.size());
    // The newest copy of each mesh vertex. Using it keeps indices close together, which suits the vertex cache.
    std::vector<Index> latest(mesh.positions.size(), PolygonStream::kNoPolygon);
    const auto copy = [&](Index source) {
        stream.vertices.push_back({source});
        return latest[source] = static_cast<Index>(stream.vertices.size() - 1);
    };
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        Triangle triangle = mesh.triangles[i];
        for (Index& vertex : triangle) {
            vertex = latest[vertex] == PolygonStream::kNoPolygon ? copy(vertex) : latest[vertex];
        }
        const auto cornerOwnedBy = [&](Index owner) {
            return std::ranges::find(triangle, owner, [&](Index vertex) { return stream.vertices[vertex].polygon; });
        };
        auto carrier = cornerOwnedBy(mesh.polygonOfTriangle[i]);
        if (carrier == triangle.end()) carrier = cornerOwnedBy(PolygonStream::kNoPolygon);
        if (carrier == triangle.end()) {
            carrier = triangle.begin();
            *carrier = copy(stream.vertices[*carrier].source);
        }
        stream.vertices[*carrier].polygon = mesh.polygonOfTriangle[i];
        std::rotate(triangle.begin(), carrier + 1, triangle.end());
        stream.triangles.push_back(triangle);
    }
    return stream;
}

double polygonBulge(const Mesh& mesh, Index polygon) {
    if (mesh.polygon(polygon).size() == 3) return 0;
    const dvec3 center = polygonCenter(mesh, polygon);
    const dvec3 normal = polygonNormal(mesh, polygon);
    double bulge = 0;
    for (const Index vertex : mesh.polygon(polygon)) {
        bulge = std::max(bulge, std::abs(glm::dot(dvec3(mesh.positions[vertex]) - center, normal)));
    }
    return bulge;
}

dvec3 polygonColor(const Mesh& mesh, Index polygon) {
    if (mesh.colors.empty()) return dvec3(1);
    dvec3 sum(0);
    for (const Index vertex : mesh.polygon(polygon)) sum += mesh.colors[vertex];
    return sum / static_cast<double>(mesh.polygon(polygon).size());
}

}  // namespace shadelab
