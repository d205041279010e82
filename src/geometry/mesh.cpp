#include "geometry/mesh.hpp"

#include "geometry/triangulation.hpp"

#include <algorithm>

namespace shadelab {
namespace {

/// A polygon whose width is less than this part of its length is a line, as far as floats can tell.
constexpr double kThinnest = 1e-7;

/// Newell's sum, taken about the first corner so that distance from the origin costs no precision.
struct AreaSum {
    dvec3 twiceArea{0};  ///< Along the normal.
    double reachSquared = 0;

    AreaSum(const std::vector<vec3>& positions, std::span<const Index> vertices) {
        const dvec3 first = positions[vertices[0]];
        dvec3 previous(0);
        for (const Index vertex : vertices.subspan(1)) {
            const dvec3 current = dvec3(positions[vertex]) - first;
            twiceArea += glm::cross(previous, current);
            reachSquared = std::max(reachSquared, glm::dot(current, current));
            previous = current;
        }
    }

    /// False too when a position is not finite.
    bool hasArea() const {
        const double least = kThinnest * reachSquared;
        return glm::dot(twiceArea, twiceArea) > least * least;
    }
};

/// Drops the axis along which a polygon is thinnest, and keeps it counter-clockwise.
class Flattening {
public:
    explicit Flattening(const dvec3& normal) {
        const int dropped = longestAxis(normal);
        x_ = (dropped + 1) % 3;
        y_ = (dropped + 2) % 3;
        if (normal[dropped] < 0) std::swap(x_, y_);
    }
    dvec2 operator()(const vec3& position) const { return {position[x_], position[y_]}; }

private:
    int x_;
    int y_;
};

bool isConvex(const std::vector<vec3>& positions, std::span<const Index> vertices, const Flattening& flatten) {
    dvec2 a = flatten(positions[vertices[vertices.size() - 2]]);
    dvec2 b = flatten(positions[vertices.back()]);
    for (const Index vertex : vertices) {
        const dvec2 c = flatten(positions[vertex]);
        if (turn(a, b, c) <= 0) return false;
        a = b;
        b = c;
    }
    return true;
}

void addTriangles(Mesh& mesh, std::span<const Index> vertices, const dvec3& normal) {
    if (vertices.size() == 3 || isConvex(mesh.positions, vertices, Flattening(normal))) {
        for (std::size_t i = 2; i < vertices.size(); ++i) {
            mesh.triangles.push_back({vertices[0], vertices[i - 1], vertices[i]});
        }
        return;
    }
    const Flattening flatten(normal);
    std::vector<dvec2> outline;
    outline.reserve(vertices.size());
    for (const Index vertex : vertices) outline.push_back(flatten(mesh.positions[vertex]));
    for (const Triangle& piece : triangulate(outline)) {
        const Triangle triangle{vertices[piece[0]], vertices[piece[1]], vertices[piece[2]]};
        if (AreaSum(mesh.positions, triangle).twiceArea != dvec3(0)) mesh.triangles.push_back(triangle);
    }
}

}  // namespace

void Mesh::reserve(std::size_t triangleCount) {
    corners.reserve(3 * triangleCount);
    polygonStarts.reserve(triangleCount + 1);
    triangles.reserve(triangleCount);
    polygonOfTriangle.reserve(triangleCount);
}

bool Mesh::addPolygon(std::span<const Index> vertices) {
    if (vertices.size() < 3) return false;
    const AreaSum sum(positions, vertices);
    if (!sum.hasArea()) return false;

    const std::size_t start = corners.size();
    corners.push_back(vertices[0]);
    for (const Index vertex : vertices.subspan(1)) {
        if (positions[vertex] != positions[corners.back()]) corners.push_back(vertex);
    }
    if (positions[corners.back()] == positions[corners[start]]) corners.pop_back();

    addTriangles(*this, std::span(corners).subspan(start), sum.twiceArea);
    while (polygonOfTriangle.size() < triangles.size()) polygonOfTriangle.push_back(polygonCount());
    polygonStarts.push_back(static_cast<Index>(corners.size()));
    return true;
}

dvec3 polygonCenter(const Mesh& mesh, Index polygon) {
    const auto vertices = mesh.polygon(polygon);
    dvec3 sum(0);
    for (const Index vertex : vertices) sum += dvec3(mesh.positions[vertex]);
    return sum / static_cast<double>(vertices.size());
}

dvec3 polygonNormal(const Mesh& mesh, Index polygon) {
    return unit(AreaSum(mesh.positions, mesh.polygon(polygon)).twiceArea);
}

Bounds boundsOf(const Mesh& mesh) {
    Bounds bounds;
    for (const Index vertex : mesh.corners) bounds.add(dvec3(mesh.positions[vertex]));
    return bounds;
}

}  // namespace shadelab
