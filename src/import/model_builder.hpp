#pragma once

#include "import/model.hpp"
#include "import/texture_store.hpp"

namespace shadelab {

/// The ka of a material whose file says nothing useful about ambient light.
inline constexpr double kImportedKa = 0.4;

/// Shows a texture or vertex colours as they are.
Material whiteMaterial();

/// Values that polygons pick from, corner by corner.
struct VertexPool {
    std::vector<vec3> positions;
    std::vector<vec3> normals;
    std::vector<vec2> uvs;
    std::vector<vec3> colors;
};

/// Places in a VertexPool. A place beyond its list means that the corner has no such value.
struct Corner {
    static constexpr Index kNone = ~Index{0};

    Index position = 0;
    Index normal = kNone;
    Index uv = kNone;
    Index color = kNone;
};

struct PolygonList {
    std::vector<Corner> corners;
    std::vector<Index> sizes;

    /// A guess that is too high costs little, as memory that is never touched is never mapped.
    void reserve(std::size_t triangles);
};

/// What every format's reader shares: limits, progress, warnings, textures and the last checks.
class ModelBuilder {
public:
    ModelBuilder(Path file, Progress& progress) : file_(std::move(file)), progress_(progress) {}

    const Path& file() const { return file_; }
    TextureStore& textures() { return textures_; }

    /// A reader first reads its file, then builds meshes. Each fraction runs from 0 to 1.
    void reportReading(double fraction) { progress_.report(0.6 * fraction); }
    void reportBuilding(std::size_t triangles);
    /// Repeats are dropped, and so is everything after the first twenty.
    void warn(std::string_view message);
    void skipPointsOrLines() { hasPointsOrLines_ = true; }

    /// These throw an Error past a limit, so a reader calls them before it stores what they count.
    void countTriangles(std::uint64_t count);
    static void checkVertexCount(std::uint64_t count);
    static void checkCornerCount(std::size_t count);

    /// Counts the polygon and stores it. One with under three corners is skipped as a point or a line.
    void collect(PolygonList& list, std::span<const Corner> polygon);
    /// Corners that pick the same values become one vertex. Every position must be in the pool.
    Mesh buildMesh(const VertexPool& pool, PolygonList list);
    void addPolygons(Mesh& mesh, std::span<const Index> corners, std::span<const Index> sizes);
    void addPolygon(Mesh& mesh, std::span<const Index> vertices);
    void addPart(ModelPart part);

    /// Throws an Error when there is no surface.
    Model finish();

private:
    void decodeTextures();

    Path file_;
    Progress& progress_;
    Model model_;
    TextureStore textures_;
    std::size_t trianglesCounted_ = 0;
    std::size_t trianglesBuilt_ = 0;
    std::size_t facesWithoutArea_ = 0;
    bool hasPointsOrLines_ = false;
};

/// Exporters write colours from 0 to 1 or from 0 to 255 without saying which. Leaves them from 0 to 1.
void rescaleColors(std::vector<vec3>& colors);

}  // namespace shadelab
