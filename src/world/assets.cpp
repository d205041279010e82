#include "world/assets.hpp"

#include "base/limits.hpp"
#include "base/srgb.hpp"
#include "base/text.hpp"
#include "geometry/tangents.hpp"
#include "geometry/topology.hpp"
#include "glsl/own_code.hpp"
#include "images/image_file.hpp"
#include "images/normal_map.hpp"
#include "scene/layout.hpp"
#include "scene/overrides.hpp"
#include "scene/parameter.hpp"
#include "scene/queries.hpp"
#include "scene/scene_file.hpp"
#include "world/patterns.hpp"
#include "world/skies.hpp"

#include <algorithm>

namespace shadelab {
namespace {

constexpr std::size_t kSpareTriangles = 2'500'000;
constexpr std::size_t kSpareMeshes = 64;
constexpr std::size_t kSpareImages = 4;

void repeatMaps(Mesh& mesh, dvec2 repeat) {
    if (repeat == dvec2(1)) return;
    for (vec2& uv : mesh.uvs) uv *= vec2(repeat);
    const vec2 signs = glm::sign(repeat);
    for (vec4& tangent : mesh.tangents) tangent *= vec4(vec3(signs.x), signs.x * signs.y);
}

Image loadNormalMap(const Path& file) {
    const std::string bytes = readFile(file, limits::kImageBytes);
    return atPlace(toUtf8(file), [&] { return decodeNormalMap(bytes); });
}

std::filesystem::file_time_type writeTime(const std::string& file) {
    std::error_code ignored;  // A missing file has the earliest time, so its coming back counts as a change.
    return std::filesystem::last_write_time(pathFromUtf8(file), ignored);
}

/// After a link to a folder, ".." does not lead where the name alone says.
Path fullName(const Path& file) {
    std::error_code ignored;
    const Path plain = std::filesystem::absolute(file).lexically_normal();
    return std::filesystem::equivalent(file, plain, ignored) ? plain : std::filesystem::weakly_canonical(file, ignored);
}

}  // namespace

/// Remembers a failure, so that a damaged file is not read again for every frame.
template <typename Read>
auto Assets::readOnce(const std::string& file, Read read) {
    if (failures_.contains(file)) throw Error(failures_.at(file).text);
    const auto written = writeTime(file);
    try {
        return read(pathFromUtf8(file));
    } catch (const Error& error) {
        failures_[file] = {error.what(), written};
        throw;
    } catch (const std::bad_alloc&) {
        const std::string text =
            fmt::format("{}: there is not enough memory for it beside the scene's images; {}", file, kScalingAdvice);
        failures_[file] = {text, written};
        throw Error(text);
    }
}

const Model& Assets::model(const std::string& file) {
    Progress unwatched;
    return model(file, unwatched);
}

const Model& Assets::model(const std::string& file, Progress& progress) {
    if (!models_.contains(file)) {
        models_.emplace(file, readOnce(file, [&](const Path& path) { return loadModel(path, progress); }));
    }
    return models_.at(file);
}

const Assets::MeshEntry& Assets::meshes(const Object& object, const Scene& scene, Progress& progress) {
    const Model* file = object.file.empty() ? nullptr : &model(object.file, progress);
    MeshKey key{.file = object.file,
                .normals = object.normals,
                .tangents = needsTangents(object, file) || (runsPair(scene) && file == nullptr),
                .uvRepeat = object.uvRepeat};
    if (averagesNormals(object)) key.creaseAngle = object.creaseAngle;
    if (object.file.empty()) {
        key.shape = object.mesh;
        key.detail = usesDetail(object.mesh) ? object.detail : 1;
    }
    if (file != nullptr && scene.output.encoding == Encoding::Srgb) {
        key.decodeColors = file->colorsEncoded && std::ranges::any_of(file->parts, [](const ModelPart& part) {
                               return !part.mesh.colors.empty();
                           });
    }
    if (!meshes_.contains(key)) {
        MeshEntry entry;
        const auto add = [&](Mesh source, bool normalsAtSecondUvs) {
            for (vec3& color : key.decodeColors ? std::span(source.colors) : std::span<vec3>())
                color = decodeSrgb(color);
            Mesh mesh = withNormals(std::move(source), object.normals, object.creaseAngle,
                                    file != nullptr ? file->welded : std::vector<Index>());
            repeatMaps(mesh, key.uvRepeat);
            if (key.tangents && !mesh.uvs.empty()) {
                const bool second = normalsAtSecondUvs && !mesh.secondUvs.empty();
                if (second) std::swap(mesh.uvs, mesh.secondUvs);
                addTangents(mesh);
                if (second) std::swap(mesh.uvs, mesh.secondUvs);
            } else {
                mesh.tangents = {};
            }
            progress.report(progress.fraction());
            if (!object.file.empty()) optimizeForDrawing(mesh);
            entry.parts.push_back(
                std::make_shared<const Geometry>(std::move(mesh), file != nullptr ? file->solid : std::nullopt));
        };
        if (object.file.empty()) {
            add(makeShape(key.shape, key.detail), false);
        } else {
            for (const ModelPart& part : file->parts) add(part.mesh, part.normalMap.mapping.secondSet);
        }
        meshes_.emplace(key, std::move(entry));
    }
    MeshEntry& entry = meshes_.at(key);
    entry.lastUse = ++uses_;
    return entry;
}

std::shared_ptr<const Image> Assets::texture(const std::string& name, ImageUse use, Warnings& warnings) {
    try {
        if (!textures_.contains({name, use})) {
            std::optional<Image> image = use == ImageUse::Colors ? builtInTexture(name) : builtInNormalMap(name);
            if (!image) image = readOnce(name, use == ImageUse::Colors ? loadImage : loadNormalMap);
            textures_[{name, use}] = std::make_shared<const Image>(std::move(*image));
        }
        return textures_.at({name, use});
    } catch (const Error& error) {
        addWarning(warnings, fmt::format("{}; the object is drawn without this texture", error.what()));
        return nullptr;
    }
}

std::shared_ptr<const Sky> Assets::sky(const std::string& name, Encoding encoding) {
    if (auto builtIn = builtInSky(name, encoding)) return builtIn;
    if (!skies_.contains({name, encoding})) {
        skies_[{name, encoding}] =
            std::make_shared<const Sky>(readOnce(name, [&](const Path& file) { return loadSky(file, encoding); }));
    }
    return skies_.at({name, encoding});
}

std::set<Path> Assets::filesKeptFor(const std::string& name) const {
    if (models_.contains(name)) return models_.at(name).files;
    const auto isOfFile = [&](const auto& entry) { return entry.first.first == name; };
    const bool kept = std::ranges::any_of(textures_, isOfFile) || std::ranges::any_of(skies_, isOfFile) ||
                      (shaders_.contains(name) && (glsl::declaresReflection(shaders_.at(name).text) ||
                                                   glsl::declaresFunction(shaders_.at(name).text, "main")));
    return kept ? std::set{pathFromUtf8(name)} : std::set<Path>();
}

std::set<Path> Assets::filesOf(const Scene& scene) {
    std::set<Path> files;
    std::vector<View> views = scene.views;
    views.emplace_back();
    for (const View& view : views) {
        Scene whole = sceneOfView(scene, view);
        const std::set<std::string> names = filesNamedBy(whole);
        if (names.empty()) continue;
        for (Object& object : whole.objects) object.visible = true;
        whole.shading.reflection = Reflection::Custom;
        whole.shading.code.clear();
        whole.shading.model = ShadingModel::Phong;
        const LoadedScene held = load(whole, {1, 1});
        whole.shading.model = ShadingModel::Custom;
        if (!whole.shading.vertex.empty() || !whole.shading.fragment.empty()) load(whole, {1, 1});
        for (const std::string& name : names) {
            for (const Path& file : filesKeptFor(name)) files.insert(fullName(file));
        }
    }
    return files;
}

void Assets::adopt(Assets&& other) {
    std::erase_if(meshes_, [&](const auto& entry) { return other.models_.contains(entry.first.file); });
    for (auto& [file, loaded] : other.models_) models_.insert_or_assign(file, std::move(loaded));
    for (auto& [name, entry] : other.textures_) textures_.insert_or_assign(name, std::move(entry));
    for (auto& [key, entry] : other.skies_) skies_.insert_or_assign(key, std::move(entry));
    for (auto& [key, entry] : other.meshes_) meshes_.insert_or_assign(key, MeshEntry{std::move(entry.parts), ++uses_});
    ++revision_;
    failures_ = std::move(other.failures_);  // Opening something is the time to try the others again.
    for (const auto& [file, failure] : failures_) {
        models_.erase(file);
        const auto isOfFile = [&name = file](const auto& entry) { return entry.first.first == name; };
        std::erase_if(textures_, isOfFile);
        std::erase_if(skies_, isOfFile);
        std::erase_if(meshes_, [&name = file](const auto& entry) { return entry.first.file == name; });
    }
}

/// Drops the longest unused of what no World holds, down to a fixed amount of memory.
void Assets::trim() {
    std::vector<std::pair<std::uint64_t, MeshKey>> unused;
    for (const auto& [key, entry] : meshes_) {
        if (entry.parts.front().use_count() == 1) unused.emplace_back(entry.lastUse, key);
    }
    std::ranges::sort(unused, std::greater(), [](const auto& entry) { return entry.first; });
    std::size_t triangles = 0;
    for (std::size_t i = 0; i < unused.size(); ++i) {
        for (const auto& geometry : meshes_.at(unused[i].second).parts) triangles += geometry->mesh.triangles.size();
        if (triangles > kSpareTriangles || i >= kSpareMeshes) meshes_.erase(unused[i].second);
    }
    std::erase_if(models_, [&](const auto& loaded) {
        return std::ranges::none_of(meshes_, [&](const auto& entry) { return entry.first.file == loaded.first; });
    });
    const auto dropUnused = [](auto& images) {
        std::size_t spare = 0;
        std::erase_if(images,
                      [&](const auto& entry) { return entry.second.use_count() == 1 && ++spare > kSpareImages; });
    };
    dropUnused(textures_);
    dropUnused(skies_);
}

ShaderCode Assets::shaderFile(const std::string& file) {
    if (!shaders_.contains(file)) {
        const auto written = writeTime(file);
        const auto read = [](const Path& path) { return normalizeText(readFile(path, limits::kTextBytes)); };
        shaders_.emplace(file, FileText{readOnce(file, read), written});
    }
    return {file, shaders_.at(file).text};
}

ShaderCode Assets::shaderCode(const Shading& shading) {
    if (!shading.code.empty() && !splitPair(shading.code)) return {"your code", shading.code};
    for (const Choice& example : addressOf("shading.shader").parameter->choices) {
        if (example.name == shading.shader) return exampleShader(example.name);
    }
    return shaderFile(shading.shader);
}

PairCode Assets::pairCode(const Shading& shading) {
    const std::optional<PairText> typed = splitPair(shading.code);
    PairCode pair = PairCode::of(typed.value_or(starterPair()), shading.inputs);
    if (!typed && !shading.vertex.empty()) pair.vertex = shaderFile(shading.vertex);
    if (!typed && !shading.fragment.empty()) pair.fragment = shaderFile(shading.fragment);
    return pair;
}

bool Assets::forgetChangedFiles() {
    const auto changed = [](const auto& entry) { return writeTime(entry.first) != entry.second.written; };
    const bool any = std::erase_if(shaders_, changed) + std::erase_if(failures_, changed) > 0;
    if (any) ++revision_;
    return any;
}

}  // namespace shadelab
