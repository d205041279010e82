#include "app/opening.hpp"

#include "base/limits.hpp"
#include "import/image_file.hpp"
#include "import/model.hpp"
#include "import/png.hpp"
#include "lessons/lesson_file.hpp"
#include "scene/comparisons.hpp"
#include "scene/edits.hpp"
#include "scene/layout.hpp"
#include "scene/overrides.hpp"
#include "scene/scene_file.hpp"

#include <algorithm>

namespace shadelab {
namespace {

Opened openLesson(Lesson lesson, const Path& file) {
    Scene first = sceneOfStep(lesson, 0);
    return {FileKind::Lesson, file, std::move(first), std::move(lesson)};
}

Opened openImage(const Path& file, Scene scene, int object) {
    if (const auto text = sceneInPng(readFile(file, limits::kImageBytes))) {
        return {FileKind::Figure, file, atPlace(toUtf8(file), [&] { return parseScene(*text, file.parent_path()); })};
    }
    if (object >= std::ssize(scene.objects)) fail("{}: the scene has no object to put this texture on", toUtf8(file));
    MaterialKeys& material = scene.objects[object].material;
    material.texture = toUtf8(file);
    material.diffuseColor = dvec3(1);  // The texture multiplies it, and should show its own colours.
    material.ambientColor.reset();
    return {FileKind::Texture, file, std::move(scene)};
}

Opened openText(const Path& file) {
    const std::string text = readFile(file, limits::kTextBytes);
    bool lesson = false;
    try {
        lesson = isLessonText(text);
    } catch (const Error& error) {
        if (extensionOf(file) == ".json" || extensionOf(file) == ".jsonc") fail("{}: {}", toUtf8(file), error.what());
        fail(
            "{}: shadelab opens scenes and lessons (JSON), models (OBJ, glTF, GLB, PLY, STL), images (PNG, JPEG, TGA, "
            "BMP) and shaders (GLSL). Read as a scene: {}",
            toUtf8(file), error.what());
    }
    return lesson ? openLesson(loadLesson(file), file) : Opened{FileKind::Scene, file, loadScene(file)};
}

void warnIfEveryViewOverrides(const Scene& scene, const Override& change) {
    const auto overrides = [&](const View& view) {
        return std::ranges::any_of(view.overrides, [&](const Override& own) { return touches(own, change.path); });
    };
    if (layoutInForce(scene) == Layout::Single || !std::ranges::all_of(scene.views, overrides)) return;
    fmt::print(stderr, "shadelab: warning: every view sets {} itself; add --set layout=single to see the change\n",
               change.path);
}

}  // namespace

Opened openFile(const Path& given, const Scene& current, int object) {
    const Path file = std::filesystem::absolute(given).lexically_normal();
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

Opened openRequest(const Request& request) {
    Opened opened{.scene = startupScene()};
    if (!request.lesson.empty()) {
        const Path file = pathFromUtf8(request.lesson);
        opened =
            openLesson(findLesson(request.lesson), file.has_extension() ? std::filesystem::absolute(file) : Path());
    } else if (!request.file.empty()) {
        opened = openFile(pathFromUtf8(request.file), opened.scene);
    }
    Scene& scene = opened.scene;
    if (opened.lesson) {
        const auto count = std::ssize(opened.lesson->steps);
        if (request.step < 1 || request.step > count)
            fail("--step {}: this lesson has steps 1 to {}", request.step, count);
        opened.step = request.step - 1;
        scene = sceneOfStep(*opened.lesson, opened.step, request.reveal ? Answer::Revealed : Answer::Hidden);
    } else if (request.step != 1) {
        fail("--step {}: only a lesson has steps; name one with --lesson", request.step);
    }
    // The window compares the three shading models; a command on a model means just that model.
    if (opened.kind == FileKind::Model && request.command != Command::Window) scene.views.clear();
    if (opened.kind == FileKind::Model && request.command == Command::Info) scene.objects[0].fit = false;

    std::vector<Override> changes;
    atPlace("--set", [&] {
        for (const std::string& assignment : request.assignments) changes.push_back(parseOverride(assignment, {}));
        applyOverrides(scene, changes);
        validate(scene);
    });
    atPlace("--sweep", [&] {
        std::vector<Sweep> sweeps;
        for (const std::string& text : request.sweeps) sweeps.push_back(parseSweep(text, {}));
        if (!sweeps.empty()) showSweeps(scene, sweeps);
    });
    for (const Override& change : changes) warnIfEveryViewOverrides(scene, change);
    return opened;
}

}  // namespace shadelab
