#pragma once

#include "geometry/mesh.hpp"

namespace shadelab {

/// A mesh's triangles, turned so that each one's last vertex belongs to its polygon alone. OpenGL takes `flat` values
/// from that vertex, so it can carry the polygon's centre and normal while the other two stay shared.
struct PolygonStream {
    static constexpr Index kNoPolygon = ~Index{0};

    struct Vertex {
        Index source = 0;  ///< In the mesh.
        Index polygon = kNoPolygon;
    };

    std::vector<Vertex> vertices;
    std::vector<Triangle> triangles;  ///< In the mesh's order.
};

PolygonStream polygonStream(const Mesh& mesh);

/// How far a polygon's corners stray from the plane through its centre.
double polygonBulge(const Mesh& mesh, Index polygon);
/// The mean of its corners' colours; white when the mesh has none.
dvec3 polygonColor(const Mesh& mesh, Index polygon);

}  // namespace shadelab
