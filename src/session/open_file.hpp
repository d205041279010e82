#pragma once

#include "lessons/lesson.hpp"

namespace shadelab {

enum class FileKind { Scene, Lesson, Model, Figure, Texture, Shader };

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
    int object = 0;  ///< The one that a model or a texture is for.
};

/// A scene, a lesson or an exported picture stands alone. A model, a texture or a shader goes into `current`, the
/// texture onto `object`. Models and textures are not read yet.
Opened openFile(const Path& name, const Scene& current, int object = 0);

/// At its first step. `file` is empty for a built-in one.
Opened openLesson(Lesson lesson, const Path& file);

}  // namespace shadelab
