#pragma once

#include "geometry/mesh.hpp"

#include <numeric>

namespace shadelab {

inline std::array<dvec3, 3> cornersOf(const Mesh& mesh, const Triangle& triangle) {
    return {mesh.positions[triangle[0]], mesh.positions[triangle[1]], mesh.positions[triangle[2]]};
}

/// Triangles that overlap or are turned over make this too large.
inline double areaOf(const Mesh& mesh) {
    double area = 0;
    for (const Triangle& triangle : mesh.triangles) {
        const auto [a, b, c] = cornersOf(mesh, triangle);
        area += glm::length(glm::cross(b - a, c - a)) / 2;
    }
    return area;
}

inline double volumeOf(const Mesh& mesh) {
    double volume = 0;
    for (const Triangle& triangle : mesh.triangles) {
        const auto [a, b, c] = cornersOf(mesh, triangle);
        volume += glm::dot(a, glm::cross(b, c)) / 6;
    }
    return volume;
}

/// Adds a polygon with vertices of its own.
inline bool addLoose(Mesh& mesh, const std::vector<vec3>& corners) {
    std::vector<Index> vertices(corners.size());
    std::iota(vertices.begin(), vertices.end(), static_cast<Index>(mesh.positions.size()));
    mesh.positions.insert(mesh.positions.end(), corners.begin(), corners.end());
    return mesh.addPolygon(vertices);
}

/// Adds the triangles of `source` as an STL file would have them, scaled and then moved.
inline void addSoup(Mesh& mesh, const Mesh& source, double scale = 1, const dvec3& offset = dvec3(0)) {
    for (const Triangle& triangle : source.triangles) {
        const auto [a, b, c] = cornersOf(source, triangle);
        addLoose(mesh, {a * scale + offset, b * scale + offset, c * scale + offset});
    }
}

}  // namespace shadelab
