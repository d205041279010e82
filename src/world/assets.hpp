#pragma once

#include "import/model.hpp"
#include "world/loaded_scene.hpp"
#include "world/material_binding.hpp"

#include <map>

namespace shadelab {

/// Loads and keeps what scenes refer to: shapes, models, images and shader files. A file that cannot be read is no
/// failure: what needs it is left out, and the World says so. Not for two threads at once; a loading thread fills its
/// own, which is then adopted.
class Assets {
public:
    /// Both read what is not yet here. The second may throw Cancelled.
    LoadedScene load(const Scene& scene, ivec2 size);
    LoadedScene load(const Scene& scene, ivec2 size, Progress& progress);
    /// For a scene with no views.
    World worldOf(const Scene& scene);

    /// The files that give the scene something, or would if its hidden objects and views were shown, with those that
    /// its models bring. They are absolute. One that is missing, or is not what it was named as, is left out. Reads
    /// what is not yet here.
    std::set<Path> filesOf(const Scene& scene);
    /// Lasts until the next load(). Throws an Error if it cannot be read.
    const Model& model(const std::string& file);

    /// Takes over everything that `other` holds, in place of its own copies.
    void adopt(Assets&& other);

    /// Forgets the shader files and the unreadable files that were written since, and says whether there were any.
    bool forgetChangedFiles();
    /// Changes whenever load() might give something else for the same scene.
    int revision() const { return revision_; }

private:
    static constexpr std::string_view kScalingAdvice = "scale them down, as half the width and height takes a quarter";

    class TextureBudget;
    struct MeshKey {
        std::string file;
        Shape shape = Shape::Sphere;
        int detail = 0;
        NormalMode normals = NormalMode::Auto;
        double creaseAngle = 0;
        bool decodeColors = false;
        bool tangents = false;
        dvec2 uvRepeat{1};

        auto tied() const {
            return std::tie(file, shape, detail, normals, creaseAngle, decodeColors, tangents, uvRepeat.x, uvRepeat.y);
        }
        bool operator<(const MeshKey& other) const { return tied() < other.tied(); }
    };
    struct MeshEntry {
        std::vector<std::shared_ptr<const Geometry>> parts;
        std::uint64_t lastUse = 0;
    };
    /// A shader's code, or why a file could not be read.
    struct FileText {
        std::string text;
        std::filesystem::file_time_type written;
    };

    template <typename Read>
    auto readOnce(const std::string& file, Read read);
    World worldOf(const Scene& scene, TextureBudget& budget, Progress& progress);
    void place(World& world, const Scene& scene, int index, TextureBudget& budget, Progress& progress);
    const Model& model(const std::string& file, Progress& progress);
    const MeshEntry& meshes(const Object& object, const Scene& scene, Progress& progress);
    std::shared_ptr<const Image> texture(const std::string& name, ImageUse use, Warnings& warnings);
    std::shared_ptr<const Sky> sky(const std::string& name, Encoding encoding);
    ShaderCode shaderFile(const std::string& file);
    ShaderCode shaderCode(const Shading& shading);
    PairCode pairCode(const Shading& shading);
    std::set<Path> filesKeptFor(const std::string& name) const;
    void trim();

    std::map<std::string, Model> models_;
    std::map<MeshKey, MeshEntry> meshes_;
    std::map<std::pair<std::string, ImageUse>, std::shared_ptr<const Image>> textures_;
    std::map<std::pair<std::string, Encoding>, std::shared_ptr<const Sky>> skies_;
    std::map<std::string, FileText> shaders_, failures_;
    std::uint64_t uses_ = 0;
    int revision_ = 0;
};

}  // namespace shadelab
