#pragma once

#include "base/bytes.hpp"
#include "import/words.hpp"

#include <vector>

namespace shadelab {

struct PlyProperty {
    std::string name;  ///< In lower case.
    Scalar type = Scalar::Float32;
    std::optional<Scalar> lengthType;  ///< Present for a list.
};

struct PlyElement {
    std::string name;  ///< In lower case.
    std::uint64_t count = 0;
    std::vector<PlyProperty> properties;
};

struct PlyHeader {
    std::optional<std::endian> byteOrder;  ///< Absent when the data is text.
    std::vector<PlyElement> elements;
    std::vector<std::string> textures;  ///< From MeshLab's "comment TextureFile". A face's texnumber picks one.
};

/// Where the data starts in a binary PLY file. Absent for any other bytes, text PLY among them.
std::optional<std::size_t> binaryPlyStart(std::string_view bytes);

/// Leaves `words` on the header's last line. Throws an Error if it promises more than `dataBytes` can hold.
PlyHeader readPlyHeader(Words& words, std::size_t dataBytes);

}  // namespace shadelab
