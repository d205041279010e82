#pragma once

#include "base/bytes.hpp"
#include "import/gltf_file.hpp"

namespace shadelab {

Scalar scalarOfComponentType(int componentType);

/// A list of vectors in a glTF buffer. It reads on demand, since thousands of primitives may share one.
class GltfAccessor {
public:
    /// Throws an Error when the accessor has too few components, or promises more than its buffer view holds.
    GltfAccessor(GltfFile& file, int index, int leastComponents);

    std::size_t count() const { return count_; }
    /// Components that the accessor lacks are 0.
    dvec4 at(std::size_t element) const;
    /// Of an accessor that was asked for 16 components.
    dmat4 matrixAt(std::size_t element) const;

private:
    struct Elements {
        std::string_view bytes;
        std::size_t stride = 0;
        std::size_t count = 0;
    };

    static Elements locate(GltfFile& file, int bufferView, std::size_t offset, std::size_t size, std::size_t count);
    dvec4 read(const Elements& elements, std::size_t element, int first) const;
    dvec4 componentsAt(std::size_t element, int first) const;

    std::size_t count_ = 0;
    int components_ = 0;
    Scalar scalar_ = Scalar::Float32;
    bool normalized_ = false;
    Elements values_;  ///< Empty when all are zero but the sparse ones.

    Scalar sparseIndexScalar_ = Scalar::Uint32;
    Elements sparseIndices_;
    Elements sparseValues_;
};

/// A normalized whole number as the fraction that it stands for.
inline dvec4 asFraction(const dvec4& value, Scalar scalar) {
    return scalar == Scalar::Float32 ? value : glm::max(value / fullScale(scalar), -1.0);
}

}  // namespace shadelab
