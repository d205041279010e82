// The part of Assets that places a scene's objects in the worlds of its views.

#include "base/limits.hpp"
#include "scene/baking.hpp"
#include "scene/layout.hpp"
#include "scene/queries.hpp"
#include "world/assets.hpp"

#include <glm/ext/matrix_transform.hpp>

#include <algorithm>

namespace shadelab {
namespace {

constexpr std::uint64_t kSceneTextureBytes = std::uint64_t{2} << 30;

dmat3 turnFor(UpAxis up) {
    switch (up) {
        case UpAxis::Z: return {1, 0, 0, 0, 0, -1, 0, 1, 0};
        case UpAxis::X: return {0, 1, 0, -1, 0, 0, 0, 0, 1};
        case UpAxis::MinusY: return {1, 0, 0, 0, -1, 0, 0, 0, -1};
        case UpAxis::MinusZ: return {1, 0, 0, 0, 0, 1, 0, -1, 0};
        case UpAxis::MinusX: return {0, -1, 0, 1, 0, 0, 0, 0, 1};
        case UpAxis::Y: break;
    }
    return dmat3(1);
}

dmat4 worldFromObject(const Object& object, const Bounds& bounds, const dvec3& origin) {
    const dvec3 angles = glm::radians(object.rotation);
    dmat4 matrix = glm::translate(dmat4(1), object.position);
    matrix = glm::rotate(matrix, angles.z, {0, 0, 1});
    matrix = glm::rotate(matrix, angles.y, {0, 1, 0});
    matrix = glm::rotate(matrix, angles.x, {1, 0, 0});
    matrix = glm::scale(matrix, object.scale);
    if (!object.file.empty()) matrix *= dmat4(turnFor(object.upAxis));
    return object.fit ? glm::translate(glm::scale(matrix, dvec3(1 / bounds.radius())), -bounds.center())
                      : glm::translate(matrix, origin);
}

bool shadowsItself(const Object& object, const Instance& instance) {
    const dvec3 extent = instance.geometry->bounds.max - instance.geometry->bounds.min;
    if (extent.x == 0 || extent.y == 0 || extent.z == 0) return false;
    constexpr std::array kConvex{Shape::Sphere, Shape::Icosphere, Shape::Cube, Shape::Cylinder, Shape::Cone};
    return !object.file.empty() || instance.material.twoSided || instance.leastAlphaSeen() > 0 ||
           std::ranges::count(kConvex, object.mesh) == 0;
}

}  // namespace

/// Counts the textures of one picture as they are read, so that reading stops before memory runs out.
class Assets::TextureBudget {
public:
    void add(const Texture& texture) {
        if (!texture || !counted_.insert(texture.image).second) return;
        bytes_ += sizeof(Pixel) * texture.image->pixels.size();
        check();
    }
    void check() const {
        if (bytes_ <= kSceneTextureBytes) return;
        fail("the scene's textures take more than {} MiB at 4 bytes a pixel, which is the limit; {}",
             kSceneTextureBytes >> 20, kScalingAdvice);
    }

private:
    std::set<std::shared_ptr<const Image>> counted_;
    std::uint64_t bytes_ = 0;
};

void Assets::place(World& world, const Scene& scene, int index, TextureBudget& budget, Progress& progress) {
    const Object& object = scene.objects[index];
    if (!object.file.empty()) budget.check();
    const auto& parts = meshes(object, scene, progress).parts;
    const Model* file = object.file.empty() ? nullptr : &model(object.file, progress);
    Bounds bounds;
    std::size_t triangles = world.triangleCount();
    for (const auto& geometry : parts) {
        bounds.add(geometry->bounds);
        triangles += geometry->mesh.triangles.size();
    }
    if (triangles > limits::kTriangles) {
        fail("objects.{}: with it the scene has {} triangles, and the limit is {}", index, triangles,
             limits::kTriangles);
    }
    for (int part = 0; part < std::ssize(parts); ++part) {
        Instance instance{.geometry = parts[part],
                          .worldFromObject = worldFromObject(object, bounds, file != nullptr ? file->origin : dvec3(0)),
                          .backsYield = file != nullptr && file->backToBack,
                          .object = index,
                          .part = part};
        const auto find = [&](const std::string& name, ImageUse use) {
            budget.check();
            return texture(name, use, world.warnings);
        };
        bindMaterial(instance, scene, file != nullptr ? &file->parts[part] : nullptr, find, world.warnings);
        for (const Texture* map : {&instance.texture, &instance.emissiveTexture, &instance.normalMap,
                                   &instance.metallicRoughnessMap, &instance.occlusionMap})
            budget.add(*map);
        instance.shadowsItself = shadowsItself(object, instance);
        world.instances.push_back(std::move(instance));
    }
    if (file != nullptr) {
        for (const std::string& warning : file->warnings) addWarning(world.warnings, warning);
    }
}

World Assets::worldOf(const Scene& scene, TextureBudget& budget, Progress& progress) {
    World world;
    for (int index = 0; index < std::ssize(scene.objects); ++index) {
        try {
            if (scene.objects[index].visible) place(world, scene, index, budget, progress);
        } catch (const Error& error) {
            addWarning(world.missing, error.what());
        }
    }
    try {
        if (hasEnvironment(scene)) world.sky = sky(scene.environment.image, scene.output.encoding);
    } catch (const Error& error) {
        addWarning(world.missing, error.what());
    }
    return world;
}

World Assets::worldOf(const Scene& scene) {
    Progress unwatched;
    TextureBudget budget;
    return worldOf(scene, budget, unwatched);
}

LoadedScene Assets::load(const Scene& scene, ivec2 size, Progress& progress) {
    LoadedScene loaded{scene, size, {}};
    TextureBudget budget;
    for (Cell& cell : layOut(scene, size)) {
        World world = worldOf(cell.scene, budget, progress);
        LoadedView& view = loaded.views.emplace_back(LoadedView{std::move(cell), std::move(world), {}});
        if (runsOwnCode(view.scene) && view.scene.tracing.method != TraceMethod::None) {
            addWarning(view.world.warnings, fmt::format("a custom GLSL {} cannot be traced, so its view is rasterized",
                                                        runsPair(view.scene) ? "pair" : "function"));
        }
        try {
            if (runsFunction(view.scene)) view.custom = shaderCode(view.scene.shading);
            if (runsPair(view.scene)) view.pair = pairCode(view.scene.shading);
            if (methodInForce(view.scene) == TraceMethod::Baked) {
                Scene baked = sceneAsBaked(view.scene);
                view.baked = {baked, worldOf(baked, budget, progress)};
            }
        } catch (const Error& error) {
            addWarning(view.world.missing, error.what());
        }
    }
    trim();
    return loaded;
}

LoadedScene Assets::load(const Scene& scene, ivec2 size) {
    Progress unwatched;
    return load(scene, size, unwatched);
}

}  // namespace shadelab
