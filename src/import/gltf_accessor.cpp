#include "import/gltf_accessor.hpp"

namespace shadelab {

Scalar scalarOfComponentType(int componentType) {
    switch (componentType) {
        case TINYGLTF_COMPONENT_TYPE_BYTE: return Scalar::Int8;
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE: return Scalar::Uint8;
        case TINYGLTF_COMPONENT_TYPE_SHORT: return Scalar::Int16;
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT: return Scalar::Uint16;
        case TINYGLTF_COMPONENT_TYPE_INT: return Scalar::Int32;
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT: return Scalar::Uint32;
        case TINYGLTF_COMPONENT_TYPE_FLOAT: return Scalar::Float32;
        default: fail("{} is not a componentType, which runs from 5120 to 5126", componentType);
    }
}

GltfAccessor::GltfAccessor(GltfFile& file, int index, int leastComponents) {
    const tinygltf::Accessor& accessor = gltfItem(file.model().accessors, "accessors", index);
    atPlace(fmt::format("accessors[{}]", index), [&] {
        count_ = accessor.count;
        components_ = tinygltf::GetNumComponentsInType(accessor.type);
        if (components_ < leastComponents || components_ > std::max(leastComponents, 4)) {
            fail("its type has {} components, where {} are needed", components_, leastComponents);
        }
        scalar_ = scalarOfComponentType(accessor.componentType);
        normalized_ = accessor.normalized;
        const std::size_t size = components_ * sizeOf(scalar_);
        if (accessor.bufferView != -1) values_ = locate(file, accessor.bufferView, accessor.byteOffset, size, count_);

        const auto& sparse = accessor.sparse;
        if (!sparse.isSparse) return;
        sparseIndexScalar_ = scalarOfComponentType(sparse.indices.componentType);
        sparseIndices_ = locate(file, sparse.indices.bufferView, sparse.indices.byteOffset, sizeOf(sparseIndexScalar_),
                                sparse.count);
        sparseValues_ = locate(file, sparse.values.bufferView, sparse.values.byteOffset, size, sparse.count);
    });
}

GltfAccessor::Elements GltfAccessor::locate(GltfFile& file, int bufferView, std::size_t offset, std::size_t size,
                                            std::size_t count) {
    std::string_view bytes = file.viewBytes(bufferView);
    bytes.remove_prefix(std::min(offset, bytes.size()));
    const std::size_t stride = std::max(file.model().bufferViews[bufferView].byteStride, size);
    const std::size_t held = bytes.size() < size ? 0 : (bytes.size() - size) / stride + 1;
    if (count > held) fail("it promises {} elements, but bufferViews[{}] holds {}", count, bufferView, held);
    return {bytes, stride, count};
}

dvec4 GltfAccessor::read(const Elements& elements, std::size_t element, int first) const {
    dvec4 value(0);
    withTypeOf(scalar_, [&](auto zero) {
        for (int i = 0; i < std::min(components_, 4); ++i) {
            value[i] = numberAt<decltype(zero)>(elements.bytes, element * elements.stride + (first + i) * sizeof(zero));
        }
    });
    return normalized_ ? asFraction(value, scalar_) : value;
}

dvec4 GltfAccessor::at(std::size_t element) const {
    return componentsAt(element, 0);
}

dmat4 GltfAccessor::matrixAt(std::size_t element) const {
    return {componentsAt(element, 0), componentsAt(element, 4), componentsAt(element, 8), componentsAt(element, 12)};
}

dvec4 GltfAccessor::componentsAt(std::size_t element, int first) const {
    // The format keeps sparse indices in rising order.
    for (std::size_t low = 0, high = sparseIndices_.count; low < high;) {
        const std::size_t middle = (low + high) / 2;
        const double found = scalarAt(sparseIndices_.bytes, middle * sparseIndices_.stride, sparseIndexScalar_);
        if (found == static_cast<double>(element)) return read(sparseValues_, middle, first);
        if (found < static_cast<double>(element)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return values_.count > 0 ? read(values_, element, first) : dvec4(0);
}

}  // namespace shadelab
