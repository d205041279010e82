#pragma once

#include "lessons/lesson.hpp"
#include "scene/parameter.hpp"
#include "world/assets.hpp"

namespace shadelab {

enum class FileKind { Scene, Lesson, Model, Figure, Texture, NormalMap, Sky, Shader, Inputs, Work };

/// The file of all a user's work has this ending, and this key for its version.
inline constexpr const char* kWorkFileEnding = ".shadelab";
inline constexpr const char* kWorkFileKey = "shadelab_work";

/// False for the kinds that go into the current scene.
inline bool standsAlone(FileKind kind) {
    return kind == FileKind::Scene || kind == FileKind::Lesson || kind == FileKind::Figure;
}

/// What opening a file leads to.
struct Opened {
    FileKind kind = FileKind::Scene;
    Path file;  ///< Empty for what is built in.
    Scene scene;
    std::optional<Lesson> lesson;
    int step = 0;
    Answer answer = Answer::Hidden;
    std::string seed;  ///< What the values of the step's question are drawn from.
    int object = 0;    ///< The one that a model or a texture is for.
    bool sceneUnsaved = false;
    bool lessonUnsaved = false;
    std::vector<std::string> versions;  ///< The keys of the store's records that it goes on from.
};

/// A scene, a lesson or an exported picture stands alone. A model, a texture or a shader goes into `current`, the
/// texture onto `object`. Models and textures are not read yet, and nor is a file of work. `companions` came with it.
Opened openFile(const Path& name, const Scene& current, int object = 0, std::span<const Path> companions = {});

/// Of a shader that was opened, as shading.code would hold it.
std::string codeIn(const Opened& opened);

/// The file as the value of a parameter that names a file.
Opened openFileAs(const Address& address, const Path& file, const Scene& current);

/// Reads its models and textures. A document opens whole though one of its files is missing, but this throws an Error
/// when a file that was asked for by itself cannot be used.
void loadFiles(Opened& opened, Assets& assets, Progress& progress);

/// Of several that come together: a scene, a lesson or an exported picture brings its models, and a model its
/// materials and textures.
Path mainFileOf(std::span<const Path> files);

/// `step` counts from 1. Throws an Error for one that it lacks.
void startAtStep(Opened& opened, int step, Answer answer, const std::string& seed = {});

/// The files that its scene and its lesson name.
std::set<std::string> filesNamedBy(const Opened& opened);
/// Those that give one of its scenes something, as Assets::filesOf() has them.
std::set<Path> filesOf(const Opened& opened, Assets& assets);
Scene withRenamedFiles(const Scene& scene, const Rename& rename);
Lesson withRenamedFiles(const Lesson& lesson, const Rename& rename);
Opened withRenamedFiles(Opened opened, const Rename& rename);

/// With their dots.
std::vector<std::string> extensionsOf(FileKind kind);
bool hasEndingOf(FileKind kind, const Path& file);
FileKind kindOf(Content content);

/// At its first step. `file` is empty for a built-in one.
Opened openLesson(Lesson lesson, const Path& file);

}  // namespace shadelab
