#include "base/bytes.hpp"
#include "base/text.hpp"
#include "geometry/numbering.hpp"
#include "import/far_positions.hpp"
#include "import/readers.hpp"
#include "import/vertex_values.hpp"
#include "import/words.hpp"

namespace shadelab {
namespace {

constexpr std::size_t kCountOffset = 80;
constexpr std::size_t kHeaderBytes = 84;
constexpr std::size_t kFacetBytes = 50;

/// A facet's normal is never read: the order of its corners says the same, and is wrong less often.
struct Facets {
    std::vector<vec3> corners;
    std::vector<Index> sizes;
};

/// Binary headers often start with "solid" too, so the word alone decides nothing.
bool isText(std::string_view bytes) {
    if (bytes.size() >= kHeaderBytes &&
        bytes.size() == kHeaderBytes + kFacetBytes * numberAt<std::uint32_t>(bytes, kCountOffset)) {
        return false;
    }
    const std::string start = normalizeText(std::string(bytes.substr(0, 512)));
    const std::string_view inUse = std::string_view(start).substr(0, lowerCase(start).find("endsolid"));
    return inUse.find('\0') == std::string_view::npos;
}

Facets readBinary(std::string_view bytes, ModelBuilder& builder) {
    std::size_t count = numberAt<std::uint32_t>(bytes, kCountOffset);
    const std::size_t held = (bytes.size() - kHeaderBytes) / kFacetBytes;
    if (count > held) fail("the file is cut short: its header promises {} triangles, and it holds {}", count, held);
    // Programs that write as they go may never come back to fill in the count.
    if (count == 0 && bytes.size() == kHeaderBytes + held * kFacetBytes) count = held;
    if (count < held) builder.warn(fmt::format("what follows the header's {} triangles is skipped", count));
    builder.countTriangles(count);

    Facets facets{.sizes = std::vector<Index>(count, 3)};
    facets.corners.reserve(3 * count);
    try {
        for (std::size_t facet = 0; facet < count; ++facet) {
            builder.reportReading(static_cast<double>(facet) / static_cast<double>(count));
            for (std::size_t corner = 1; corner <= 3; ++corner) {
                const std::size_t at = kHeaderBytes + facet * kFacetBytes + corner * 12;
                facets.corners.push_back(toPosition(
                    {numberAt<float>(bytes, at), numberAt<float>(bytes, at + 4), numberAt<float>(bytes, at + 8)}));
            }
        }
    } catch (const Error& error) {
        fail("triangle {}: {}", facets.corners.size() / 3 + 1, error.what());
    }
    // There are two customs: one says so in the header, and one sets the top bit of a facet's last two bytes.
    const bool marked = count > 0 && numberAt<std::uint16_t>(bytes, kHeaderBytes + kFacetBytes - 2) >= 0x8000;
    if (marked || bytes.substr(0, kCountOffset).find("COLOR=") != std::string_view::npos)
        builder.leaveOut("the facets' colours");
    return facets;
}

class TextReader {
public:
    TextReader(std::string_view text, ModelBuilder& builder) : words_(text), builder_(builder) {}

    Facets read() {
        words_.namingLine([&] {
            while (words_.nextLine()) {
                for (std::string_view word = words_.next(); !word.empty(); word = words_.next()) readKeyword(word);
            }
            if (inFacet_ || corners_ > 0) fail("the file is cut short in the middle of a facet");
        });
        if (inSolid_) builder_.warn("there is no 'endsolid', so the file may be cut short");
        builder_.model().origin = far_.settle(facets_.corners);
        return std::move(facets_);
    }

private:
    void readKeyword(std::string_view word) {
        if (isKeyword(word, "vertex")) {
            ModelBuilder::checkCornerCount(++corners_);
            facets_.corners.push_back(
                far_.round(facets_.corners.size(), {words_.number(), words_.number(), words_.number()}));
        } else if (isKeyword(word, "facet")) {
            endPolygon();
            inFacet_ = true;
        } else if (isKeyword(word, "endloop") || isKeyword(word, "endfacet")) {
            endPolygon();
            inFacet_ = false;
        } else if (isKeyword(word, "normal")) {
            for (int i = 0; i < 3; ++i) words_.next();
        } else if (isKeyword(word, "solid") || isKeyword(word, "endsolid")) {
            inSolid_ = isKeyword(word, "solid");
            words_.rest();
        } else if (isKeyword(word, "color")) {
            builder_.leaveOut("the facets' colours");
            words_.rest();
        } else if (!isKeyword(word, "outer") && !isKeyword(word, "loop") && !isKeyword(word, "end")) {
            fail("{} is not a word of STL, such as solid, facet, vertex or endfacet", quote(word));
        }
    }

    void endPolygon() {
        if (corners_ == 0) return;
        builder_.reportReading(words_.fractionRead());
        if (corners_ < 3) fail("a facet needs 3 vertices, and this one has {}", corners_);
        builder_.countTriangles(corners_ - 2);
        facets_.sizes.push_back(std::exchange(corners_, 0));
    }

    Words words_;
    ModelBuilder& builder_;
    Facets facets_;
    FarPositions far_;
    Index corners_ = 0;
    bool inSolid_ = false;
    bool inFacet_ = false;
};

Facets readFacets(std::string bytes, ModelBuilder& builder) {
    if (!isText(bytes)) return readBinary(bytes, builder);
    const std::string text = normalizeText(std::move(bytes));
    return TextReader(text, builder).read();
}

}  // namespace

void readStl(std::string bytes, ModelBuilder& builder) {
    Facets facets = readFacets(std::move(bytes), builder);
    const Numbering numbering = numberDistinct(facets.corners);
    Mesh mesh{.positions = gather(facets.corners, numbering.firsts)};
    facets.corners = std::vector<vec3>();
    builder.addPolygons(mesh, numbering.numbers, facets.sizes);
    builder.addPart({.mesh = std::move(mesh)});
}

}  // namespace shadelab
