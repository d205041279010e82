#pragma once

#include "import/model.hpp"
#include "world/world.hpp"

#include <map>

namespace shadelab {

/// A custom reflection function, and what its errors call it.
struct ShaderCode {
    std::string name;
    std::string text;

    auto operator<=>(const ShaderCode&) const = default;
};

/// Loads and keeps what scenes refer to: shapes, models, textures and shader files. Not for two threads at once; a
/// loading thread fills its own, which is then adopted.
class Assets {
public:
    /// Loads what is not yet here. Throws an Error for a model that cannot be read or too many triangles.
    World worldOf(const Scene& scene);
    /// Loads what every view needs. Throws like worldOf, or Cancelled.
    Warnings preload(const Scene& scene, Progress& progress);
    /// Takes over everything that `other` holds, in place of its own copies.
    void adopt(Assets&& other);
    /// Drops the longest unused of what no World holds, down to a fixed amount of memory.
    void trim();

    /// Throws an Error when the shader's file cannot be read.
    ShaderCode shaderCode(const Shading& shading);
    /// Forgets the shader files that were saved since they were read, and says whether there were any.
    bool forgetChangedShaders();

private:
    struct MeshKey {
        std::string file;
        Shape shape = Shape::Sphere;
        int detail = 0;
        NormalMode normals = NormalMode::Auto;
        double creaseAngle = 0;

        auto operator<=>(const MeshKey&) const = default;  // NOLINT(modernize-use-nullptr): the 0 is implicit.
    };
    struct MeshEntry {
        std::vector<std::shared_ptr<const Geometry>> parts;
        std::uint64_t lastUse = 0;
    };
    struct TextureEntry {
        std::shared_ptr<const Image> image;
        std::string problem;
    };
    struct ShaderEntry {
        std::string text;
        std::filesystem::file_time_type written;
    };

    World worldOf(const Scene& scene, Progress& progress);
    const Model& model(const std::string& file, Progress& progress);
    const MeshEntry& meshes(const Object& object, Progress& progress);
    std::shared_ptr<const Image> texture(const std::string& name, Warnings& warnings);

    std::map<std::string, Model> models_;
    std::map<MeshKey, MeshEntry> meshes_;
    std::map<std::string, TextureEntry> textures_;
    std::map<std::string, ShaderEntry> shaders_;
    std::uint64_t uses_ = 0;
};

}  // namespace shadelab
