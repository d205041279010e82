#pragma once

#include "app/request.hpp"
#include "lessons/lesson.hpp"

namespace shadelab {

enum class FileKind { Scene, Lesson, Model, Figure, Texture, Shader };

/// What opening a file leads to.
struct Opened {
    FileKind kind = FileKind::Scene;
    Path file;  ///< Empty for what is built in.
    Scene scene;
    std::optional<Lesson> lesson;
    int step = 0;
};

/// A scene, a lesson or an exported picture stands alone. A model, a texture or a shader goes into `current`, the
/// texture onto `object`. Models and textures are not read yet.
Opened openFile(const Path& file, const Scene& current, int object = 0);

/// The file or lesson of the command line, with --set and --sweep applied.
Opened openRequest(const Request& request);

}  // namespace shadelab
