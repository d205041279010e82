#include "import/gltf_draco.hpp"

#include "import/gltf_accessor.hpp"

#ifdef SHADELAB_HAS_DRACO

#include <draco/compression/decode.h>
#include <draco/compression/point_cloud/point_cloud_decoder.h>
#include <draco/core/varint_decoding.h>
#include <draco/metadata/metadata_decoder.h>

namespace shadelab {
namespace {

[[noreturn]] void failAsDamaged() {
    fail("its Draco-compressed data is damaged");
}

draco::DecoderBuffer compressedData(GltfFile& file, const tinygltf::Primitive& primitive) {
    const tinygltf::Value& extension = gltfExtension(primitive.extensions, kDracoExtension);
    const std::string_view bytes = file.viewBytes(gltfIndex(gltfMember(extension, "bufferView")));
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data(), bytes.size());
    return buffer;
}

}  // namespace

std::size_t countDracoTriangles(GltfFile& file, const tinygltf::Primitive& primitive) {
    draco::DecoderBuffer buffer = compressedData(file, primitive);
    draco::DracoHeader header{};
    if (!draco::PointCloudDecoder::DecodeHeader(&buffer, &header).ok()) failAsDamaged();
    if (header.encoder_type != draco::TRIANGULAR_MESH) return 0;
    if (header.version_major != 2 || header.version_minor != 2) {
        fail("its Draco data has version {}.{}, but glTF uses 2.2", header.version_major, header.version_minor);
    }
    draco::GeometryMetadata metadata;
    if ((header.flags & METADATA_FLAG_MASK) && !draco::MetadataDecoder().DecodeGeometryMetadata(&buffer, &metadata)) {
        failAsDamaged();
    }
    std::uint32_t triangles = 0;
    std::uint32_t vertices = 0;
    std::uint8_t traversal = 0;
    const bool read = header.encoder_method == draco::MESH_EDGEBREAKER_ENCODING
                          ? buffer.Decode(&traversal) && draco::DecodeVarint(&vertices, &buffer) &&
                                draco::DecodeVarint(&triangles, &buffer)
                          : draco::DecodeVarint(&triangles, &buffer) && draco::DecodeVarint(&vertices, &buffer);
    if (!read) failAsDamaged();
    ModelBuilder::checkVertexCount(vertices);
    return triangles;
}

GltfGeometry decodeDraco(GltfFile& file, const tinygltf::Primitive& primitive) {
    draco::DecoderBuffer buffer = compressedData(file, primitive);
    auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
    if (!decoded.ok()) failAsDamaged();
    const std::shared_ptr<draco::Mesh> mesh = std::move(decoded).value();

    const tinygltf::Value& ids = gltfMember(gltfExtension(primitive.extensions, kDracoExtension), "attributes");
    const auto attribute = [&file, &primitive, &ids, mesh](const std::string& name,
                                                           int /*components*/) -> GltfGeometry::Attribute {
        const auto found = primitive.attributes.find(name);
        const int place = mesh->GetAttributeIdByUniqueId(gltfIndex(gltfMember(ids, name)));
        if (found == primitive.attributes.end() || place < 0) return nullptr;
        const tinygltf::Accessor& accessor = gltfItem(file.model().accessors, "accessors", found->second);
        const Scalar scale = accessor.normalized ? scalarOfComponentType(accessor.componentType) : Scalar::Float32;
        mesh->attribute(place)->set_normalized(false);
        return [mesh, place, scale](std::size_t vertex) {
            const draco::PointAttribute& values = *mesh->attribute(place);
            if (!values.is_mapping_identity() && vertex >= values.indices_map_size()) failAsDamaged();
            const draco::AttributeValueIndex index = values.mapped_index(draco::PointIndex(static_cast<Index>(vertex)));
            std::array<double, 4> value{};
            if (index.value() >= values.size() || !values.ConvertValue(index, 4, value.data())) failAsDamaged();
            return asFraction({value[0], value[1], value[2], value[3]}, scale);
        };
    };
    GltfGeometry geometry{{}, mesh->num_points(), attribute};
    if (!attribute("POSITION", 3)) failAsDamaged();
    for (draco::FaceIndex face(0); face < mesh->num_faces(); ++face) {
        for (const draco::PointIndex& corner : mesh->face(face)) geometry.corners.push_back(corner.value());
    }
    return geometry;
}

}  // namespace shadelab

#else

namespace shadelab {
namespace {

[[noreturn]] void failWithoutDraco() {
    fail("it is compressed with Draco ({}), which only the desktop program reads; export it without", kDracoExtension);
}

}  // namespace

std::size_t countDracoTriangles(GltfFile&, const tinygltf::Primitive&) {
    failWithoutDraco();
}

GltfGeometry decodeDraco(GltfFile&, const tinygltf::Primitive&) {
    failWithoutDraco();
}

}  // namespace shadelab

#endif
