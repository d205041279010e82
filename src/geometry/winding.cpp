#include "geometry/winding.hpp"

#include "base/parallel.hpp"
#include "geometry/adjacency.hpp"

#include <algorithm>
#include <map>
#include <mutex>

namespace shadelab {
namespace {

/// Union-find over polygons, which also knows whether each runs the same way as its piece's first.
class Shells {
public:
    struct Place {
        Index first;
        bool against;
    };

    explicit Shells(Index count) : parents_(count), against_(count), open_(count) {
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    Place of(Index polygon) {
        bool against = false;
        for (; parents_[polygon] != polygon; polygon = parents_[polygon]) {
            const Index parent = parents_[polygon];
            against_[polygon] ^= against_[parent];
            parents_[polygon] = parents_[parent];
            against = against != (against_[polygon] != 0);
        }
        return {polygon, against};
    }
    void join(Index a, Index b, bool disagree) {
        const Place one = of(a);
        const Place other = of(b);
        const bool against = (one.against != other.against) != disagree;
        const auto [first, later] = std::minmax(one.first, other.first);
        if (isOpen(later) || (first == later && against)) open_[first] = 1;  // A Möbius band has no outside either.
        if (first == later) return;
        parents_[later] = first;
        against_[later] = against ? 1 : 0;
    }
    void leaveOpen(Index polygon) { open_[of(polygon).first] = 1; }
    bool isOpen(Index first) const { return open_[first] != 0; }

private:
    std::vector<Index> parents_;
    std::vector<std::uint8_t> against_, open_;
};

/// The meshes' polygons and vertices, numbered through.
struct Whole {
    std::span<Mesh* const> meshes;

    /// `visit(mesh, its polygon, that polygon's number in the whole, the number of the mesh's first vertex)`.
    template <typename Visit>
    Index forEachPolygon(Visit visit) const {
        Index number = 0;
        Index firstVertex = 0;
        for (Mesh* mesh : meshes) {
            for (Index polygon = 0; polygon < mesh->polygonCount(); ++polygon)
                visit(*mesh, polygon, number++, firstVertex);
            firstVertex += static_cast<Index>(mesh->positions.size());
        }
        return number;
    }
};

struct EdgeUse {
    Index other = 0;
    Index packed = 0;  ///< There are millions.

    Index polygon() const { return packed / 2; }
    bool upwards() const { return packed % 2 == 1; }
};

/// For each of these vertices, the edges that lead to a later one, with the uses of an edge side by side.
VertexLists<EdgeUse> edgesFrom(Stretch own, const Whole& whole, const std::vector<Index>& welded) {
    VertexLists<EdgeUse> edges(own.end - own.first, [&](const auto& add) {
        whole.forEachPolygon([&](const Mesh& mesh, Index polygon, Index number, Index firstVertex) {
            Index from = welded[firstVertex + mesh.polygon(polygon).back()];
            for (const Index vertex : mesh.polygon(polygon)) {
                const Index to = welded[firstVertex + vertex];
                if (const Index low = std::min(from, to); own.holds(low))
                    add(low - static_cast<Index>(own.first),
                        EdgeUse{std::max(from, to), 2 * number + (from < to ? 1 : 0)});
                from = to;
            }
        });
    });
    for (Index vertex = 0; vertex < own.end - own.first; ++vertex)
        std::ranges::sort(edges.of(vertex), {}, &EdgeUse::other);
    return edges;
}

void joinAlong(std::span<const EdgeUse> uses, const std::vector<vec3>& normals, Shells& shells, WindingReport& report) {
    constexpr std::size_t kMostCompared = 4;
    for (std::size_t first = 0, end = 0; first < uses.size(); first = end) {
        for (; end < uses.size() && uses[end].other == uses[first].other; ++end) {
            if (end == first || end - first > kMostCompared || uses[end].upwards() == uses[first].upwards()) continue;
            if (glm::dot(normals[uses[end].polygon()], normals[uses[first].polygon()]) < -0.999999F)
                report.backToBack = true;
        }
        if (end - first == 1) report.solid = false;
        if (end - first == 2)
            shells.join(uses[first].polygon(), uses[first + 1].polygon(),
                        uses[first].upwards() == uses[first + 1].upwards());
        for (std::size_t i = first; i < end && end - first != 2; ++i) shells.leaveOpen(uses[i].polygon());
    }
}

Shells findShells(const Whole& whole, WindingReport& report) {
    std::vector<vec3> positions;
    for (const Mesh* mesh : whole.meshes)
        positions.insert(positions.end(), mesh->positions.begin(), mesh->positions.end());
    std::vector<vec3> normals;
    const std::vector<Index>& welded = report.welded;
    atOnce([&] { report.welded = weldByPosition(std::move(positions)); },
           [&] {
               normals.reserve(whole.forEachPolygon([](const Mesh&, Index, Index, Index) {}));
               whole.forEachPolygon([&](const Mesh& mesh, Index polygon, Index, Index) {
                   normals.emplace_back(polygonNormal(mesh, polygon));
               });
           });
    Shells shells(static_cast<Index>(normals.size()));
    std::mutex joining;  // The pieces come out the same in any order.
    inStretches(welded.size(), [&](Stretch own) {
        VertexLists<EdgeUse> edges = edgesFrom(own, whole, welded);
        const std::scoped_lock lock(joining);
        for (Index vertex = 0; vertex < own.end - own.first; ++vertex)
            joinAlong(edges.of(vertex), normals, shells, report);
    });
    return shells;
}

struct Shell {
    Bounds bounds;
    dvec3 origin{0};
    double volume = 0;  ///< Six times it, were all to run as its first polygon does.
    bool mixed = false;
    bool leftAlone = false;
};

bool encloses(const Bounds& outer, const Bounds& inner) {
    return glm::all(glm::lessThanEqual(outer.min, inner.min)) && glm::all(glm::lessThanEqual(inner.max, outer.max));
}

std::map<Index, Shell> measure(const Whole& whole, Shells& shells) {
    std::map<Index, Shell> pieces;
    whole.forEachPolygon([&](const Mesh& mesh, Index polygon, Index number, Index) {
        const auto [first, against] = shells.of(number);
        Shell& piece = pieces[first];
        const std::span<const Index> corners = mesh.polygon(polygon);
        if (piece.bounds.empty()) piece.origin = mesh.positions[corners[0]];
        const auto corner = [&](std::size_t i) { return dvec3(mesh.positions[corners[i]]) - piece.origin; };
        for (std::size_t i = 0; i < corners.size(); ++i) {
            piece.bounds.add(dvec3(mesh.positions[corners[i]]));
            if (i >= 2) piece.volume += (against ? -1 : 1) * glm::dot(corner(0), glm::cross(corner(i - 1), corner(i)));
        }
        piece.mixed = piece.mixed || against;
    });
    std::size_t comparisonsLeft = 20'000'000;  // Past that, pieces are taken to stand apart.
    for (auto& [first, piece] : pieces) {
        piece.leftAlone = shells.isOpen(first) || !(std::abs(piece.volume) > 1e-6 * std::pow(piece.bounds.radius(), 3));
        if (piece.leftAlone || piece.mixed || piece.volume > 0 || comparisonsLeft < pieces.size()) continue;
        comparisonsLeft -= pieces.size();
        for (const auto& [otherFirst, other] : pieces) {
            const bool alsoInsideOut = !shells.isOpen(otherFirst) && !other.mixed && other.volume < 0;
            if (!alsoInsideOut && (encloses(other.bounds, piece.bounds) || encloses(piece.bounds, other.bounds)))
                piece.leftAlone = true;
        }
    }
    return pieces;
}

/// A file's normals may have followed the wrong winding, or have been right all along.
void turnPolygons(Mesh& mesh, const std::vector<bool>& turned) {
    mesh.tangents.clear();
    std::vector<vec3> outwards(mesh.normals.size(), vec3(0));
    for (Index polygon = 0; polygon < mesh.polygonCount(); ++polygon) {
        if (!turned[polygon]) continue;
        std::reverse(mesh.corners.begin() + mesh.polygonStarts[polygon] + 1,
                     mesh.corners.begin() + mesh.polygonStarts[polygon + 1]);
        if (mesh.normals.empty()) continue;
        const vec3 normal = polygonNormal(mesh, polygon);
        for (const Index vertex : mesh.polygon(polygon)) outwards[vertex] += normal;
    }
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        if (turned[mesh.polygonOfTriangle[i]]) std::swap(mesh.triangles[i][1], mesh.triangles[i][2]);
    }
    for (std::size_t i = 0; i < mesh.normals.size(); ++i) {
        if (glm::dot(mesh.normals[i], outwards[i]) < 0) mesh.normals[i] = -mesh.normals[i];
    }
}

}  // namespace

WindingReport faceOutwards(std::span<Mesh* const> meshes) {
    WindingReport report;
    const Whole whole{meshes};
    Shells shells = findShells(whole, report);
    const std::map<Index, Shell> pieces = measure(whole, shells);
    if (std::ranges::none_of(pieces, [](const auto& piece) { return piece.second.leftAlone; })) report.solid = true;
    const auto isRight = [](const auto& piece) {
        return piece.second.leftAlone || (!piece.second.mixed && piece.second.volume > 0);
    };
    if (std::ranges::all_of(pieces, isRight)) return report;
    Index number = 0;
    for (Mesh* mesh : meshes) {
        std::vector<bool> turned(mesh->polygonCount());
        const std::size_t before = report.turned;
        for (Index polygon = 0; polygon < mesh->polygonCount(); ++polygon) {
            const auto [first, against] = shells.of(number++);
            const Shell& piece = pieces.at(first);
            turned[polygon] = !piece.leftAlone && against == (piece.volume > 0);
            report.turned += turned[polygon] ? 1 : 0;
        }
        if (report.turned > before) turnPolygons(*mesh, turned);
    }
    return report;
}

}  // namespace shadelab
