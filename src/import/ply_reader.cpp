#include "base/text.hpp"
#include "import/far_positions.hpp"
#include "import/model_limits.hpp"
#include "import/ply_header.hpp"
#include "import/readers.hpp"
#include "import/vertex_values.hpp"

namespace shadelab {
namespace {

/// The numbers after the header, as text or binary.
class PlyData {
public:
    explicit PlyData(Words words) : words_(words) {}
    PlyData(std::string_view bytes, std::endian order) : bytes_(bytes), order_(order) {}

    void startRecord() {
        if (words_ && !words_->nextLine()) fail("the file is cut short");
    }

    double next(Scalar type) {
        double value = 0;
        read(type, {&value, 1});
        return value;
    }

    void read(Scalar type, std::span<double> values) {
        if (words_) return std::generate(values.begin(), values.end(), [&] { return words_->numberOrNan(); });
        withTypeOf(type, [&](auto zero) {
            for (double& value : values) {
                value = numberAt<decltype(zero)>(bytes_, offset_, order_);
                offset_ += sizeof zero;
            }
        });
    }

    /// Takes the list if it is as in nearly all of a scan: a byte of 3, and three 32-bit numbers below `vertexCount`.
    std::optional<Triangle> nextTriangle(const PlyProperty& list, std::size_t vertexCount) {
        const bool usual =
            list.lengthType == Scalar::Uint8 && (list.type == Scalar::Int32 || list.type == Scalar::Uint32);
        if (!usual || bytes_.size() - offset_ <= sizeof(Triangle) || bytes_[offset_] != 3) return std::nullopt;
        const auto at = [&](std::size_t i) { return numberAt<Index>(bytes_, offset_ + 1 + i * sizeof(Index), order_); };
        const Triangle triangle{at(0), at(1), at(2)};
        if (std::max({triangle[0], triangle[1], triangle[2]}) >= vertexCount) return std::nullopt;
        offset_ += 1 + sizeof(Triangle);
        return triangle;
    }

    bool hasMore() const { return words_ && Words(*words_).nextLine(); }
    std::string place() const { return words_ ? fmt::format("line {}: ", words_->lineNumber()) : ""; }
    double fractionRead() const {
        return words_ ? words_->fractionRead() : static_cast<double>(offset_) / static_cast<double>(bytes_.size() + 1);
    }

private:
    std::optional<Words> words_;
    std::string_view bytes_;
    std::endian order_ = std::endian::little;
    std::size_t offset_ = 0;
};

/// The values of each property of one vertex or face. Only a list has other than one.
using Record = std::vector<std::vector<double>>;
using Names = std::initializer_list<std::string_view>;

enum class Shape { Single, List };

std::optional<std::size_t> findProperty(const PlyElement& element, Names names, Shape shape) {
    for (std::size_t i = 0; i < element.properties.size(); ++i) {
        const PlyProperty& property = element.properties[i];
        const bool named = std::find(names.begin(), names.end(), property.name) != names.end();
        if (named && property.lengthType.has_value() == (shape == Shape::List)) return i;
    }
    return std::nullopt;
}

/// Two or three properties that make a vector. It is absent unless the element has them all.
class Columns {
public:
    Columns(const PlyElement& element, std::initializer_list<Names> components) {
        for (const Names& names : components) {
            if (const auto found = findProperty(element, names, Shape::Single)) properties_.push_back(*found);
        }
        if (properties_.size() < components.size()) properties_.clear();
        if (present()) type_ = element.properties[properties_[0]].type;
    }

    bool present() const { return !properties_.empty(); }
    dvec3 vector(const Record& record) const {
        dvec3 result(0);
        for (std::size_t i = 0; i < properties_.size(); ++i) result[static_cast<int>(i)] = record[properties_[i]][0];
        return result;
    }
    /// Wider whole numbers than 16 bits hold colours from 0 to 255, which rescaleColors() sees to.
    vec3 color(const Record& record) const {
        return toColor(vector(record) / (sizeOf(type_) > 2 ? 1 : fullScale(type_)));
    }

private:
    std::vector<std::size_t> properties_;
    Scalar type_ = Scalar::Float32;
};

Columns colorColumns(const PlyElement& element) {
    return {element, {{"red", "r", "diffuse_red"}, {"green", "g", "diffuse_green"}, {"blue", "b", "diffuse_blue"}}};
}

class PlyReader {
public:
    PlyReader(const PlyHeader& header, const PlyData& data, ModelBuilder& builder)
        : header_(header), data_(data), builder_(builder), polygons_(header.textures.size() + 1) {}

    void read() {
        const auto isVertices = [](const PlyElement& element) { return element.name == "vertex"; };
        const auto vertices = std::find_if(header_.elements.begin(), header_.elements.end(), isVertices);
        if (vertices == header_.elements.end()) {
            fail("there is no surface to light: the header has no 'element vertex'");
        }
        sizePool(*vertices);
        for (const PlyElement& element : header_.elements) {
            if (element.count == 0) continue;
            if (&element == &*vertices) {
                readVertices(element);
                builder_.model().origin = far_.settle(pool_.positions);
            } else if (element.name == "face") {
                readFaces(element);
            } else if (element.name == "tristrips") {
                readStrips(element);
            } else {
                if (element.name == "edge") builder_.skipPointsOrLines();
                forEachRecord(element, [](const Record&, std::size_t) {});
            }
        }
        if (data_.hasMore()) builder_.warn("there are more lines than the header counts; they are skipped");
        if (builder_.trianglesCounted() == 0 && vertices->count > 0) builder_.skipPointsOrLines();
        rescaleColors(pool_.colors);

        for (std::size_t i = 0; i < polygons_.size(); ++i) {
            if (polygons_[i].sizes.empty()) continue;
            addPart(builder_.buildMesh(pool_, std::move(polygons_[i])), i);
        }
    }

private:
    void addPart(Mesh mesh, std::size_t texture) {
        ModelPart part{.mesh = std::move(mesh)};
        if (texture < header_.textures.size()) {
            if (header_.textures.size() > 1) part.name = header_.textures[texture];
            part.texture = {builder_.textures().addFile(header_.textures[texture], builder_.file().parent_path())};
        }
        builder_.addPart(std::move(part));
    }

    static Columns normalColumns(const PlyElement& element) {
        return {element, {{"nx", "normal_x"}, {"ny", "normal_y"}, {"nz", "normal_z"}}};
    }
    static Columns uvColumns(const PlyElement& element) {
        return {element, {{"s", "u", "texture_u", "texture_s"}, {"t", "v", "texture_v", "texture_t"}}};
    }

    /// Faces may come first, and put their own colours and texture coordinates after the vertices'.
    void sizePool(const PlyElement& vertices) {
        ModelBuilder::checkVertexCount(vertices.count);
        const auto count = static_cast<std::size_t>(vertices.count);
        vertexCount_ = count;
        pool_.positions.resize(count);
        if (normalColumns(vertices).present()) pool_.normals.resize(count);
        if (uvColumns(vertices).present()) pool_.uvs.resize(count);
        if (colorColumns(vertices).present()) pool_.colors.resize(count);
        verticesHaveUvs_ = !pool_.uvs.empty();
        verticesHaveColors_ = !pool_.colors.empty();
    }

    void readList(const PlyProperty& property, std::size_t longest, std::vector<double>& values) {
        const double length = data_.next(*property.lengthType);
        if (!(length >= 0 && length <= static_cast<double>(longest)) || length != static_cast<Index>(length)) {
            fail("a list's length must be a whole number from 0 to {}, not {}", longest, length);
        }
        values.resize(static_cast<Index>(length));
        data_.read(property.type, values);
    }

    template <typename Use>
    void forEachRecord(const PlyElement& element, Use use, std::size_t first = 0) {
        if (element.properties.empty()) return;
        Record record(element.properties.size(), std::vector<double>(1));
        const std::size_t longest = limits::kVertices / record.size();
        for (std::size_t i = first; i < element.count; ++i) {
            builder_.reportReading(data_.fractionRead());
            try {
                data_.startRecord();
                for (std::size_t p = 0; p < record.size(); ++p) {
                    const PlyProperty& property = element.properties[p];
                    property.lengthType ? readList(property, longest, record[p])
                                        : data_.read(property.type, {record[p].data(), 1});
                }
                use(record, i);
            } catch (const Error& error) {
                fail("{}{} {} of {}: {}", data_.place(), quote(element.name), i + 1, element.count, error.what());
            }
        }
    }

    void readVertices(const PlyElement& element) {
        const Columns position(element, {{"x"}, {"y"}, {"z"}});
        if (!position.present()) fail("its vertices need the properties x, y and z");
        const Columns normal = normalColumns(element);
        const Columns uv = uvColumns(element);
        const Columns color = colorColumns(element);
        const std::optional<std::size_t> alpha = findProperty(element, {"alpha"}, Shape::Single);
        forEachRecord(element, [&](const Record& record, std::size_t i) {
            pool_.positions[i] = far_.round(i, position.vector(record));
            if (alpha && record[*alpha][0] != 255 && record[*alpha][0] != 1) builder_.leaveOut("the vertices' alpha");
            if (normal.present()) pool_.normals[i] = toNormal(normal.vector(record));
            if (uv.present()) pool_.uvs[i] = toUv(dvec2(uv.vector(record)));
            if (color.present()) pool_.colors[i] = color.color(record);
        });
    }

    static std::size_t indexList(const PlyElement& element) {
        const auto found = findProperty(element, {"vertex_indices", "vertex_index"}, Shape::List);
        if (!found) fail("{} needs the list property vertex_indices", quote(element.name));
        return *found;
    }

    Index vertexAt(double number) const {
        if (!(number >= 0 && number < static_cast<double>(vertexCount_)) || number != static_cast<Index>(number)) {
            fail("it refers to vertex {}, but the file has {}, counted from 0", number, vertexCount_);
        }
        return static_cast<Index>(number);
    }

    Corner cornerAt(double number) const {
        const Index vertex = vertexAt(number);
        return {vertex, vertex, verticesHaveUvs_ ? vertex : Corner::kNone,
                verticesHaveColors_ ? vertex : Corner::kNone};
    }

    void readFaces(const PlyElement& element) {
        const std::size_t indices = indexList(element);
        const std::optional<std::size_t> uvs = findProperty(element, {"texcoord"}, Shape::List);
        const Columns color = colorColumns(element);
        const std::optional<std::size_t> texture = findProperty(element, {"texnumber"}, Shape::Single);
        if (!uvs && !color.present() && !texture && header_.elements.size() == 2 &&
            &element == &header_.elements.back())
            return readPlainFaces(element, indices);
        polygons_.front().reserve(static_cast<std::size_t>(element.count));
        std::vector<Corner> face;
        forEachRecord(element, [&](const Record& record, std::size_t) {
            ModelBuilder::checkCornerCount(record[indices].size());
            face.clear();
            for (const double vertex : record[indices]) face.push_back(cornerAt(vertex));
            if (face.size() >= 3 && uvs && record[*uvs].size() == 2 * face.size()) giveUvs(face, record[*uvs]);
            if (face.size() >= 3 && color.present() && !verticesHaveColors_) giveColor(face, color.color(record));
            const double number = texture ? record[*texture][0] : 0;
            const bool known = number >= 0 && number < static_cast<double>(polygons_.size());
            builder_.collect(known ? polygons_[static_cast<std::size_t>(number)] : polygons_.back(), face);
        });
    }

    /// Where faces bring no values of their own, as in most scans, the file's vertices are the mesh's.
    void readPlainFaces(const PlyElement& element, std::size_t indices) {
        rescaleColors(pool_.colors);
        Mesh mesh{std::move(pool_.positions), std::move(pool_.normals), std::move(pool_.uvs), std::move(pool_.colors)};
        pool_ = {};
        mesh.reserve(std::min(static_cast<std::size_t>(element.count), limits::kTriangles));
        std::size_t done = 0;
        for (; element.properties.size() == 1 && done < element.count; ++done) {
            const auto triangle = data_.nextTriangle(element.properties[0], vertexCount_);
            if (!triangle) break;
            builder_.reportReading(data_.fractionRead());
            builder_.collect(mesh, *triangle);
        }
        std::vector<Index> face;
        const auto add = [&](const Record& record, std::size_t) {
            face.clear();
            for (const double vertex : record[indices]) face.push_back(vertexAt(vertex));
            builder_.collect(mesh, face);
        };
        forEachRecord(element, add, done);
        addPart(std::move(mesh), 0);
    }

    /// A vertex keeps the place of its last texture coordinate while that stays the same, so it splits only at seams.
    void giveUvs(std::vector<Corner>& face, const std::vector<double>& numbers) {
        lastUv_.resize(pool_.positions.size(), Corner::kNone);
        for (std::size_t i = 0; i < face.size(); ++i) {
            const vec2 uv = toUv({numbers[2 * i], numbers[2 * i + 1]});
            Index& last = lastUv_[face[i].position];
            if (last == Corner::kNone || pool_.uvs[last] != uv) {
                last = static_cast<Index>(pool_.uvs.size());
                pool_.uvs.push_back(uv);
            }
            face[i].uv = last;
        }
    }

    void giveColor(std::vector<Corner>& face, vec3 color) {
        if (pool_.colors.empty() || pool_.colors.back() != color) pool_.colors.push_back(color);
        for (Corner& corner : face) corner.color = static_cast<Index>(pool_.colors.size() - 1);
    }

    /// -1 ends a strip, and every second triangle in one runs the other way round.
    void readStrips(const PlyElement& element) {
        const std::size_t indices = indexList(element);
        forEachRecord(element, [&](const Record& record, std::size_t) {
            const std::vector<double>& strip = record[indices];
            std::size_t length = 0;
            for (std::size_t i = 0; i < strip.size(); ++i) {
                length = strip[i] == -1 ? 0 : length + 1;
                if (length < 3) continue;
                std::array triangle{cornerAt(strip[i - 2]), cornerAt(strip[i - 1]), cornerAt(strip[i])};
                if (length % 2 == 0) std::swap(triangle[0], triangle[1]);
                builder_.collect(polygons_.front(), triangle);
            }
        });
    }

    const PlyHeader& header_;
    PlyData data_;
    ModelBuilder& builder_;
    VertexPool pool_;
    FarPositions far_;
    std::vector<PolygonList> polygons_;  ///< By texture, and last those with none.
    std::size_t vertexCount_ = 0;
    std::vector<Index> lastUv_;
    bool verticesHaveUvs_ = false;
    bool verticesHaveColors_ = false;
};

}  // namespace

void readPly(std::string bytes, ModelBuilder& builder) {
    const std::optional<std::size_t> start = binaryPlyStart(bytes);
    std::string text;
    std::string_view binary;
    if (start) {
        text = normalizeText(bytes.substr(0, *start));
        binary = std::string_view(bytes).substr(*start);
    } else {
        text = normalizeText(std::move(bytes));
    }
    Words words(text);
    const PlyHeader header = readPlyHeader(words, start ? binary.size() : text.size());
    PlyReader(header, header.byteOrder ? PlyData(binary, *header.byteOrder) : PlyData(words), builder).read();
}

}  // namespace shadelab
