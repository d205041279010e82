#include "import/gltf_primitive.hpp"

#include "geometry/numbering.hpp"
#include "import/gltf_accessor.hpp"
#include "import/gltf_draco.hpp"
#include "import/vertex_values.hpp"

namespace shadelab {
namespace {

std::size_t triangleCount(int mode, std::size_t corners) {
    if (mode < TINYGLTF_MODE_POINTS || mode > TINYGLTF_MODE_TRIANGLE_FAN) {
        fail("{} is not a mode, which runs from 0 to 6", mode);
    }
    if (mode < TINYGLTF_MODE_TRIANGLES || corners < 3) return 0;
    return mode == TINYGLTF_MODE_TRIANGLES ? corners / 3 : corners - 2;
}

/// Where triangle `i` has its corners in the primitive's list.
std::array<std::size_t, 3> cornersOf(int mode, std::size_t i) {
    if (mode == TINYGLTF_MODE_TRIANGLE_STRIP) return {i, i + 1 + i % 2, i + 2 - i % 2};
    if (mode == TINYGLTF_MODE_TRIANGLE_FAN) return {i + 1, i + 2, 0};
    return {3 * i, 3 * i + 1, 3 * i + 2};
}

std::vector<Index> readCorners(GltfFile& file, const tinygltf::Primitive& primitive, std::size_t vertices,
                               ModelBuilder& builder) {
    std::optional<GltfAccessor> indices;
    if (primitive.indices >= 0) indices.emplace(file, primitive.indices, 1);
    const std::size_t triangles = triangleCount(primitive.mode, indices ? indices->count() : vertices);
    std::vector<Index> corners;
    corners.reserve(3 * triangles);
    for (std::size_t i = 0; i < triangles; ++i) {
        builder.reportBuilding(0);
        for (const std::size_t place : cornersOf(primitive.mode, i)) {
            const double vertex = indices ? indices->at(place).x : static_cast<double>(place);
            if (!(vertex >= 0 && vertex < static_cast<double>(vertices))) {
                fail("a triangle refers to vertex {}, but there are {}, counted from 0", vertex, vertices);
            }
            corners.push_back(static_cast<Index>(vertex));
        }
    }
    return corners;
}

GltfGeometry readAccessors(GltfFile& file, const tinygltf::Primitive& primitive, const std::string& uvName,
                           ModelBuilder& builder) {
    const std::size_t vertices = GltfAccessor(file, primitive.attributes.at("POSITION"), 3).count();
    ModelBuilder::checkVertexCount(vertices);
    const auto attribute = [&](const std::string& name, int components) -> GltfGeometry::Attribute {
        const auto found = primitive.attributes.find(name);
        if (found == primitive.attributes.end()) return nullptr;
        const GltfAccessor accessor(file, found->second, components);
        if (accessor.count() < vertices) {
            fail("{} has {} elements, but POSITION has {}", name, accessor.count(), vertices);
        }
        return [accessor](std::size_t vertex) { return accessor.at(vertex); };
    };
    return {readCorners(file, primitive, vertices, builder), attribute("POSITION", 3), attribute("NORMAL", 3),
            attribute(uvName, 2), attribute("COLOR_0", 3)};
}

struct Vertex {
    vec3 position{0};
    vec3 normal{0};
    vec2 uv{0};
    vec3 color{0};
};

Vertex readVertex(const GltfGeometry& geometry, Index index, const dmat3& uvTransform) {
    Vertex vertex{toPosition(dvec3(geometry.position(index)))};
    if (geometry.normal) vertex.normal = toNormal(dvec3(geometry.normal(index)));
    if (geometry.uv) {
        const dvec3 uv = uvTransform * dvec3(dvec2(geometry.uv(index)), 1);
        vertex.uv = toUv({uv.x, 1 - uv.y});
    }
    if (geometry.color) vertex.color = srgbFromLinear(dvec3(geometry.color(index)));
    return vertex;
}

}  // namespace

std::size_t countGltfTriangles(GltfFile& file, const tinygltf::Primitive& primitive) {
    const auto position = primitive.attributes.find("POSITION");
    if (position == primitive.attributes.end()) return 0;
    if (primitive.extensions.count(kDracoExtension) > 0) return countDracoTriangles(file, primitive);
    const GltfAccessor corners(file, primitive.indices >= 0 ? primitive.indices : position->second, 1);
    return triangleCount(primitive.mode, corners.count());
}

GltfPrimitive readGltfPrimitive(GltfFile& file, const tinygltf::Primitive& primitive, const GltfMaterial& material,
                                ModelBuilder& builder) {
    const std::string uvName = fmt::format("TEXCOORD_{}", material.uvSet);
    const GltfGeometry geometry = primitive.extensions.count(kDracoExtension) > 0
                                      ? decodeDraco(file, primitive, uvName)
                                      : readAccessors(file, primitive, uvName, builder);

    const Numbering used = numberDistinct(geometry.corners);
    std::vector<Vertex> vertices;
    vertices.reserve(used.firsts.size());
    for (const Index corner : used.firsts) {
        builder.reportBuilding(0);
        vertices.push_back(readVertex(geometry, geometry.corners[corner], material.uvTransform));
    }

    // A primitive with no indices repeats each vertex for every triangle.
    const Numbering shared = numberDistinct(vertices);
    GltfPrimitive result{.corners = gather(shared.numbers, used.numbers)};
    VertexPool& pool = result.vertices;
    for (const Index i : shared.firsts) {
        pool.positions.push_back(vertices[i].position);
        if (geometry.normal) pool.normals.push_back(vertices[i].normal);
        if (geometry.uv) pool.uvs.push_back(vertices[i].uv);
        if (geometry.color) pool.colors.push_back(vertices[i].color);
    }
    return result;
}

}  // namespace shadelab
