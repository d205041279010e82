#include "session/open_file.hpp"

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "homework/hand_in.hpp"
#include "images/hdr.hpp"
#include "images/image_file.hpp"
#include "images/png.hpp"
#include "import/model.hpp"
#include "lessons/lesson_file.hpp"
#include "pairs/inputs.hpp"
#include "scene/comparisons.hpp"
#include "scene/edits.hpp"
#include "scene/scene_file.hpp"
#include "scene/scene_json.hpp"
#include "session/typed_code.hpp"
#include "world/level_of_detail.hpp"
#include "world/shader_files.hpp"
#include "world/skies.hpp"

#include <algorithm>

namespace shadelab {
namespace {

/// A texture multiplies the colours.
void showOwnColors(MaterialKeys& material) {
    material.diffuseColor = dvec3(1);
    material.ambientColor.reset();
}

Opened openImage(const Path& file, Scene scene, int object) {
    if (const auto text = sceneInPng(readFile(file, limits::kImageBytes))) {
        return {FileKind::Figure, file, atPlace(toUtf8(file), [&] { return parseScene(*text, file.parent_path()); })};
    }
    if (object >= std::ssize(scene.objects)) fail("{}: the scene has no object to put this texture on", toUtf8(file));
    scene.objects[object].material.texture = toUtf8(file);
    showOwnColors(scene.objects[object].material);
    return {.kind = FileKind::Texture, .file = file, .scene = std::move(scene), .object = object};
}

Opened openText(const Path& file) {
    const std::string text = readFile(file, limits::kTextBytes);
    bool lesson = false;
    try {
        // A phone or a learning platform may have changed its ending.
        if (parseJson(text).contains(kWorkFileKey)) return {FileKind::Work, file};
        lesson = isLessonText(text);
    } catch (const Error& error) {
        if (extensionOf(file).starts_with(".json") || text.starts_with('{')) fail("{}: {}", toUtf8(file), error.what());
        fail(
            "{}: shadelab opens scenes and lessons (JSON), models (OBJ, glTF, GLB, PLY, STL, zip), images (PNG, JPEG, "
            "WebP, TGA, BMP), skies (HDR) and shaders (GLSL), and this is none of them",
            toUtf8(file));
    }
    if (!lesson && looksLikeHandIn(text))
        fail("{}: this is a hand-in. Open its lesson in the window and then this, or use shadelab mark", toUtf8(file));
    return lesson ? openLesson(loadLesson(file), file) : Opened{FileKind::Scene, file, loadScene(file)};
}

std::string textOf(const Path& file) {
    return normalizeText(readFile(file, limits::kTextBytes));
}

/// One stage of a pair brings the other, from among the files that came with it or from beside it.
Opened openShader(const Path& file, Scene scene, std::span<const Path> companions) {
    Shading& shading = scene.shading;
    const std::string text = textOf(file);
    const std::optional<glsl::Stage> stage = stageOfFile(file);
    const auto companion = std::ranges::find_if(companions, [&](const Path& other) {
        return stage && hasEndingOf(FileKind::Shader, other) && stageOfFile(other).value_or(*stage) != stage;
    });
    const std::optional<Path> partner = companion != companions.end() ? *companion : partnerOf(file);
    const bool whole = stage && (partner || stageOfText(text));
    const std::optional<PairText> typed = splitPair(std::exchange(shading.code, splitPair(text) ? text : ""));
    if (whole && typed && !partner) {
        shading.code = joinPair(withStage(*typed, *stage, text));
    } else if (whole) {
        const bool vertex = stage == glsl::Stage::Vertex;
        (vertex ? shading.vertex : shading.fragment) = toUtf8(file);
        if (partner)
            (vertex ? shading.fragment : shading.vertex) =
                toUtf8(std::filesystem::absolute(*partner).lexically_normal());
    } else if (shading.code.empty()) {
        shading.shader = toUtf8(file);
    }
    showCustomBesideBuiltIn(scene, whole || !shading.code.empty() ? CodeKind::Pair : CodeKind::Function);
    return {FileKind::Shader, file, std::move(scene)};
}

bool carriesScene(const Path& file) {
    try {
        return extensionOf(file) == ".png" && sceneInPng(readFile(file, limits::kImageBytes));
    } catch (const Error&) {
        return false;  // Opening it says what is wrong.
    }
}

void renameFilesIn(std::vector<Override>& overrides, const Rename& rename) {
    const Json before = toJson(overrides);
    if (const Json after = withRenamedFiles("", before, rename); after != before)
        overrides = overridesFromJson("set", after);
}

void requireTextureShown(const Opened& opened, const World& world) {
    const auto textured = [&](const Instance& instance) {
        return instance.object == opened.object &&
               (opened.kind == FileKind::Texture ? instance.texture : instance.normalMap);
    };
    if (std::ranges::any_of(world.instances, textured)) return;
    loadImage(opened.file);  // Says what is wrong with the image, if anything is.
    fail("the object is hidden, or has no texture coordinates to place an image by");
}

/// The default material is a dull one, so a model that brings none gets the start-up scene's.
void giveMaterialIfNone(Opened& opened, const World& world) {
    const auto hasMaterial = [&](const Instance& instance) {
        return instance.object == opened.object && instance.fileMaterial;
    };
    if (opened.object >= std::ssize(opened.scene.objects) || std::ranges::any_of(world.instances, hasMaterial)) return;
    MaterialKeys& material = opened.scene.objects[opened.object].material;
    if (material == MaterialKeys{}) material = startupScene().objects.front().material;
}

}  // namespace

std::vector<std::string> extensionsOf(FileKind kind) {
    switch (kind) {
        case FileKind::Model: return {".obj", ".gltf", ".glb", ".ply", ".stl", ".zip"};
        case FileKind::Sky: {
            std::vector<std::string> endings = extensionsOf(FileKind::Texture);
            endings.insert(endings.begin(), kHdrEndings.begin(), kHdrEndings.end());
            return endings;
        }
        case FileKind::NormalMap:
        case FileKind::Texture: return {kImageEndings.begin(), kImageEndings.end()};
        case FileKind::Shader: return {".glsl", ".frag", ".vert", ".fs", ".vs", ".fsh", ".vsh"};
        case FileKind::Inputs: return {".inputs"};
        case FileKind::Work: return {kWorkFileEnding};
        default: return {".json", ".jsonc"};
    }
}

Path mainFileOf(std::span<const Path> files) {
    for (const FileKind kind : {FileKind::Work, FileKind::Scene, FileKind::Figure, FileKind::Model, FileKind::Sky}) {
        for (const Path& file : files) {
            if (kind == FileKind::Figure ? carriesScene(file) : hasEndingOf(kind, file)) return file;
        }
    }
    return files.empty() ? Path() : files.front();
}

bool hasEndingOf(FileKind kind, const Path& file) {
    return std::ranges::count(extensionsOf(kind), extensionOf(file)) > 0;
}

std::set<std::string> filesNamedBy(const Opened& opened) {
    std::set<std::string> names = filesNamedBy(opened.scene);
    if (opened.lesson) names.merge(filesNamedBy(*opened.lesson));
    return names;
}

std::set<Path> filesOf(const Opened& opened, Assets& assets) {
    std::set<Path> files = assets.filesOf(opened.scene);
    for (int step = 0; opened.lesson && step < std::ssize(opened.lesson->steps); ++step) {
        for (const Answer answer : {Answer::Hidden, Answer::Revealed})
            files.merge(assets.filesOf(sceneOfStep(*opened.lesson, step, answer)));
    }
    return files;
}

Scene withRenamedFiles(const Scene& scene, const Rename& rename) {
    const Json before = toJson(scene);
    const Json after = withRenamedFiles("", before, rename);
    Scene renamed = scene;
    if (after != before) assign(renamed = {}, "", after);
    return renamed;
}

Lesson withRenamedFiles(const Lesson& lesson, const Rename& rename) {
    Lesson renamed = lesson;
    renamed.scene = withRenamedFiles(lesson.scene, rename);
    for (Step& step : renamed.steps) {
        renameFilesIn(step.overrides, rename);
        if (step.question) renameFilesIn(step.question->reveal, rename);
    }
    return renamed;
}

Opened withRenamedFiles(Opened opened, const Rename& rename) {
    opened.scene = withRenamedFiles(opened.scene, rename);
    if (opened.lesson) opened.lesson = withRenamedFiles(*opened.lesson, rename);
    return opened;
}

void startAtStep(Opened& opened, int step, Answer answer, const std::string& seed) {
    if (!opened.lesson && step != 1) fail("--step {}: only a lesson has steps; name one with --lesson", step);
    if (!opened.lesson) return;
    const auto count = std::ssize(opened.lesson->steps);
    if (step < 1 || step > count) fail("--step {}: this lesson has steps 1 to {}", step, count);
    opened.step = step - 1;
    opened.answer = answer;
    opened.seed = seed;
    opened.scene = sceneOfStep(*opened.lesson, opened.step, answer, seed);
}

FileKind kindOf(Content content) {
    switch (content) {
        case Content::Model: return FileKind::Model;
        case Content::Texture: return FileKind::Texture;
        case Content::NormalMap: return FileKind::NormalMap;
        case Content::Sky: return FileKind::Sky;
        default: return FileKind::Shader;
    }
}

Opened openFileAs(const Address& address, const Path& file, const Scene& current) {
    if (!address.existsIn(current)) fail("{}: the scene no longer has this object", address.path());
    Opened opened{
        .kind = kindOf(address.parameter->content), .file = file, .scene = current, .object = address.indices.item};
    address.set(opened.scene, toUtf8(file));
    if (opened.kind == FileKind::Model) {
        opened.scene.objects[opened.object].fit = true;
        opened.scene.objects[opened.object].upAxis = usualUpAxisOf(toUtf8(file));
    }
    if (opened.kind == FileKind::Texture && address.parameter->scope == Scope::Object)
        showOwnColors(opened.scene.objects[opened.object].material);
    if (opened.kind == FileKind::Shader) opened.scene.shading.code.clear();
    return opened;
}

void loadFiles(Opened& opened, Assets& assets, Progress& progress) {
    const LoadedScene loaded = assets.load(opened.scene, {1, 1}, progress);
    if (opened.kind == FileKind::Texture || opened.kind == FileKind::NormalMap)
        requireTextureShown(opened, assets.worldOf(opened.scene));
    if (opened.kind == FileKind::Sky && !assets.worldOf(opened.scene).sky)
        loadSky(opened.file, Encoding::None);  // Says what is wrong.
    if (opened.kind == FileKind::Model) {
        Scene alone = opened.scene;  // Another object's file may be missing.
        for (int i = 0; i < std::ssize(alone.objects); ++i) alone.objects[i].visible = i == opened.object;
        const World world = assets.worldOf(alone);
        if (!world.missing.empty()) throw Error(world.missing.front());
        giveMaterialIfNone(opened, world);
    }
    for (const LoadedView& view : loaded.views) {
        if (view.world.sky && view.scene.environment.lighting) view.world.sky->blurred();
        for (const Instance& instance : view.world.instances) {
            // Done here, so that neither the first frame nor the first click waits for them.
            instance.geometry->solid();
            progress.report(1);
            instance.geometry->rayCaster();
            if (isHeavy(view.world)) instance.geometry->coarseLod();
        }
    }
}

Opened openLesson(Lesson lesson, const Path& file) {
    Scene first = sceneOfStep(lesson, 0);
    return {FileKind::Lesson, file, std::move(first), std::move(lesson)};
}

std::string codeIn(const Opened& opened) {
    const Shading& shading = opened.scene.shading;
    if (!shading.code.empty()) return shading.code;
    if (!showsCode(opened.scene, CodeKind::Pair)) return textOf(opened.file);
    return joinPair({shading.vertex.empty() ? starterPair().vertex : textOf(pathFromUtf8(shading.vertex)),
                     shading.fragment.empty() ? starterPair().fragment : textOf(pathFromUtf8(shading.fragment))});
}

Opened openFile(const Path& name, const Scene& current, int object, std::span<const Path> companions) {
    const Path file = std::filesystem::absolute(name).lexically_normal();
    Scene scene = current;
    refuseUnreadFormat(file);
    if (isModelFile(file)) {
        showModel(scene, toUtf8(file));
        return {FileKind::Model, file, scene};
    }
    if (hasEndingOf(FileKind::Work, file)) return {FileKind::Work, file};
    if (hasEndingOf(FileKind::Shader, file)) return openShader(file, scene, companions);
    if (hasEndingOf(FileKind::Inputs, file)) {
        scene.shading.inputs = textOf(file);
        atPlace(toUtf8(file), [&] { parseInputChoices(scene.shading.inputs); });
        return {FileKind::Inputs, file, scene};
    }
    if (std::ranges::count(kHdrEndings, extensionOf(file)) > 0) {
        showEnvironment(scene, toUtf8(file));
        return {FileKind::Sky, file, scene};
    }
    return isImageFile(file) ? openImage(file, scene, object) : openText(file);
}

}  // namespace shadelab
