#pragma once

#include "base/json_fwd.hpp"
#include "lessons/lesson.hpp"
#include "scene/parameter.hpp"
#include "world/assets.hpp"

#include <map>

namespace shadelab {

enum class FileKind { Scene, Lesson, Model, Figure, Texture, NormalMap, Sky, Shader };

/// False for the kinds that go into the current scene.
inline bool standsAlone(FileKind kind) {
    return kind == FileKind::Scene || kind == FileKind::Lesson || kind == FileKind::Figure;
}

/// The code typed into the steps of a lesson that are not on show, by step.
using Attempts = std::map<int, std::string>;

/// What opening a file leads to.
struct Opened {
    FileKind kind = FileKind::Scene;
    Path file;  ///< Empty for what is built in.
    Scene scene;
    std::optional<Lesson> lesson;
    int step = 0;
    Answer answer = Answer::Hidden;
    int object = 0;  ///< The one that a model or a texture is for.
    Attempts attempts;
};

/// A scene, a lesson or an exported picture stands alone. A model, a texture or a shader goes into `current`, the
/// texture onto `object`. Models and textures are not read yet.
Opened openFile(const Path& name, const Scene& current, int object = 0);

/// The file as the value of a parameter that names a file.
Opened openFileAs(const Address& address, const Path& file, const Scene& current);

/// Reads its models and textures. A document opens whole though one of its files is missing, but this throws an Error
/// when a file that was asked for by itself cannot be used.
void loadFiles(Opened& opened, Assets& assets, Progress& progress);

/// Of several that come together: a scene or a lesson brings its models, and a model its materials and textures.
Path mainFileOf(std::span<const Path> files);

/// `step` counts from 1. Throws an Error for one that it lacks.
void startAtStep(Opened& opened, int step, Answer answer);

/// Reads them as they were written to JSON: a list of pairs. Throws an Error for a step that its lesson lacks.
void takeAttempts(Opened& opened, const Json& attempts);

/// With their dots.
std::vector<std::string> extensionsOf(FileKind kind);
FileKind kindOf(Content content);

/// At its first step. `file` is empty for a built-in one.
Opened openLesson(Lesson lesson, const Path& file);

}  // namespace shadelab
