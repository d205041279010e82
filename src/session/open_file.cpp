#include "session/open_file.hpp"

#include "base/limits.hpp"
#include "images/image_file.hpp"
#include "images/png.hpp"
#include "import/model.hpp"
#include "lessons/lesson_file.hpp"
#include "scene/comparisons.hpp"
#include "scene/edits.hpp"
#include "scene/scene_file.hpp"

namespace shadelab {
namespace {

Opened openImage(const Path& file, Scene scene, int object) {
    if (const auto text = sceneInPng(readFile(file, limits::kImageBytes))) {
        return {FileKind::Figure, file, atPlace(toUtf8(file), [&] { return parseScene(*text, file.parent_path()); })};
    }
    if (object >= std::ssize(scene.objects)) fail("{}: the scene has no object to put this texture on", toUtf8(file));
    MaterialKeys& material = scene.objects[object].material;
    material.texture = toUtf8(file);
    material.diffuseColor = dvec3(1);  // The texture multiplies it, and should show its own colours.
    material.ambientColor.reset();
    return {.kind = FileKind::Texture, .file = file, .scene = std::move(scene), .object = object};
}

Opened openText(const Path& file) {
    const std::string text = readFile(file, limits::kTextBytes);
    bool lesson = false;
    try {
        lesson = isLessonText(text);
    } catch (const Error& error) {
        if (extensionOf(file).starts_with(".json") || text.starts_with('{')) fail("{}: {}", toUtf8(file), error.what());
        fail(
            "{}: shadelab opens scenes and lessons (JSON), models (OBJ, glTF, GLB, PLY, STL), images (PNG, JPEG, TGA, "
            "BMP) and shaders (GLSL), and this is none of them",
            toUtf8(file));
    }
    return lesson ? openLesson(loadLesson(file), file) : Opened{FileKind::Scene, file, loadScene(file)};
}

}  // namespace

Opened openLesson(Lesson lesson, const Path& file) {
    Scene first = sceneOfStep(lesson, 0);
    return {FileKind::Lesson, file, std::move(first), std::move(lesson)};
}

Opened openFile(const Path& name, const Scene& current, int object) {
    const Path file = std::filesystem::absolute(name).lexically_normal();
    const std::string extension = extensionOf(file);
    Scene scene = current;
    if (isModelFile(file)) {
        showModel(scene, toUtf8(file));
        return {FileKind::Model, file, scene};
    }
    if (extension == ".glsl" || extension == ".frag") {
        scene.shading.shader = toUtf8(file);
        scene.shading.code.clear();
        showCustomBesideBuiltIn(scene);
        return {FileKind::Shader, file, scene};
    }
    return isImageFile(file) ? openImage(file, scene, object) : openText(file);
}

}  // namespace shadelab
