#include "import/model.hpp"

#include "base/limits.hpp"
#include "import/readers.hpp"

#include <new>

namespace shadelab {
namespace {

using Reader = void (*)(std::string, ModelBuilder&);

Reader readerFor(const Path& path) {
    const std::string ending = extensionOf(path);
    if (ending == ".obj") return readObj;
    if (ending == ".gltf" || ending == ".glb") return readGltf;
    if (ending == ".ply") return readPly;
    if (ending == ".stl") return readStl;
    return nullptr;
}

void checkEnding(const Path& path) {
    if (!isModelFile(path)) fail("{}: a model's name must end in .obj, .gltf, .glb, .ply or .stl", toUtf8(path));
}

}  // namespace

bool isModelFile(const Path& path) {
    return readerFor(path) != nullptr;
}

Model loadModel(const Path& path, Progress& progress) {
    checkEnding(path);
    progress.report(0);
    return decodeModel(readFile(path, limits::kModelBytes), path, progress);
}

Model decodeModel(std::string bytes, const Path& path, Progress& progress) {
    checkEnding(path);
    return atPlace(toUtf8(path), [&] {
        if (bytes.empty()) fail("the file is empty, so there is no surface to light");
        if (bytes.starts_with("version https://git-lfs")) fail("this is only a Git LFS pointer; run 'git lfs pull'");
        try {
            ModelBuilder builder(path, progress);
            readerFor(path)(std::move(bytes), builder);
            return builder.finish();
        } catch (const std::bad_alloc&) {
            fail("there is not enough memory to open it");
        }
    });
}

}  // namespace shadelab
