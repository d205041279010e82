#include "import/ply_header.hpp"

#include "base/text.hpp"

namespace shadelab {
namespace {

constexpr std::size_t kLongestHeader = std::size_t{1} << 20;
constexpr std::size_t kMostProperties = 4096;

Scalar scalarNamed(std::string_view word) {
    struct Names {
        std::string_view old;
        std::string_view sized;
        Scalar scalar;
    };
    constexpr std::array<Names, 8> kNames{{{"char", "int8", Scalar::Int8},
                                           {"uchar", "uint8", Scalar::Uint8},
                                           {"short", "int16", Scalar::Int16},
                                           {"ushort", "uint16", Scalar::Uint16},
                                           {"int", "int32", Scalar::Int32},
                                           {"uint", "uint32", Scalar::Uint32},
                                           {"float", "float32", Scalar::Float32},
                                           {"double", "float64", Scalar::Float64}}};
    for (const Names& names : kNames) {
        if (isKeyword(word, names.old) || isKeyword(word, names.sized)) return names.scalar;
    }
    fail("{} is not a type of PLY: char, uchar, short, ushort, int, uint, float or double", quote(word));
}

std::optional<std::endian> byteOrderNamed(std::string_view word) {
    if (isKeyword(word, "ascii")) return std::nullopt;
    if (isKeyword(word, "binary_little_endian")) return std::endian::little;
    if (isKeyword(word, "binary_big_endian")) return std::endian::big;
    fail("{} is not a format of PLY: ascii, binary_little_endian or binary_big_endian", quote(word));
}

PlyElement readElement(Words& words) {
    std::string name = lowerCase(words.next());
    const std::string_view word = words.next();
    const std::optional<std::int64_t> count = parseInteger(word);
    if (!count || *count < 0) fail("{} is not a count, as in 'element vertex 8'", quote(word));
    return {std::move(name), static_cast<std::uint64_t>(*count)};
}

PlyProperty readProperty(Words& words) {
    PlyProperty property;
    if (isKeyword(words.peek(), "list")) {
        words.next();
        property.lengthType = scalarNamed(words.next());
    }
    property.type = scalarNamed(words.next());
    property.name = lowerCase(words.next());
    return property;
}

/// Other lines are comments, which some exporters write without the word.
void readLine(std::string_view keyword, Words& words, PlyHeader& header) {
    if (isKeyword(keyword, "format")) {
        header.byteOrder = byteOrderNamed(words.next());
    } else if (isKeyword(keyword, "element")) {
        if (header.elements.size() == kMostProperties) fail("there are more than {} elements", kMostProperties);
        header.elements.push_back(readElement(words));
    } else if (isKeyword(keyword, "property")) {
        if (header.elements.empty()) fail("a property must follow an element");
        std::vector<PlyProperty>& properties = header.elements.back().properties;
        if (properties.size() == kMostProperties) fail("an element has more than {} properties", kMostProperties);
        properties.push_back(readProperty(words));
    } else if (isKeyword(keyword, "comment") && isKeyword(words.next(), "texturefile")) {
        if (header.textures.size() == kMostProperties) fail("there are more than {} textures", kMostProperties);
        header.textures.emplace_back(words.rest());
    }
}

void checkPromise(const PlyHeader& header, std::size_t dataBytes) {
    for (const PlyElement& element : header.elements) {
        std::size_t least = 0;
        for (const PlyProperty& property : element.properties) {
            least += header.byteOrder ? sizeOf(property.lengthType.value_or(property.type)) : 2;
        }
        if (least == 0) continue;
        if (element.count > dataBytes / least) {
            fail("the file is cut short: its header promises {} of {}, more than it holds", element.count,
                 quote(element.name));
        }
        dataBytes -= static_cast<std::size_t>(element.count) * least;
    }
}

}  // namespace

std::optional<std::size_t> binaryPlyStart(std::string_view bytes) {
    constexpr std::string_view kEnd = "end_header";
    const std::string start = lowerCase(bytes.substr(0, kLongestHeader));
    bool binary = false;
    for (std::size_t at = 0, end = 0; at < start.size(); at = end + 1) {
        end = std::min(start.find_first_of("\r\n", at), start.size());
        const std::string_view line = trim(std::string_view(start).substr(at, end - at));
        if (line.starts_with("format")) binary = line.find("binary") != std::string_view::npos;
        if (line != kEnd) continue;
        if (!binary) break;
        // Where lines end in CR alone, an LF after the last one is data.
        const bool crlf = start.compare(end, 2, "\r\n") == 0 && start[at - 1] == '\n';
        return std::min(end + (crlf ? 2 : 1), bytes.size());
    }
    return std::nullopt;
}

PlyHeader readPlyHeader(Words& words, std::size_t dataBytes) {
    if (!words.nextLine() || !isKeyword(words.next(), "ply")) fail("this is not a PLY file, which starts with 'ply'");
    PlyHeader header;
    words.namingLine([&] {
        while (words.nextLine()) {
            const std::string_view keyword = words.next();
            if (isKeyword(keyword, "end_header")) return;
            readLine(keyword, words, header);
        }
        fail("the file is cut short: its header has no 'end_header'");
    });
    checkPromise(header, dataBytes);
    return header;
}

}  // namespace shadelab
