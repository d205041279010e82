#include "exports/bundle.hpp"

#include "base/limits.hpp"
#include "base/text.hpp"
#include "lessons/lesson_file.hpp"
#include "world/assets.hpp"

#include <algorithm>

namespace shadelab {
namespace {

/// Found by reading them, since only a model's reader knows its materials, textures and buffers.
std::set<Path> filesNeededBy(const Lesson& lesson) {
    const ReadLog log;
    Assets assets;
    for (int step = 0; step < std::ssize(lesson.steps); ++step) {
        for (const Answer answer : {Answer::Hidden, Answer::Revealed}) {
            assets.load(sceneOfStep(lesson, step, answer), {1, 1}).requireWhole();
        }
    }
    return log.files();
}

/// Empty when they lie on several drives.
Path folderHolding(const std::set<Path>& files) {
    Path folder = files.empty() ? Path() : files.begin()->parent_path();
    for (const Path& file : files) {
        Path shared;
        for (auto a = folder.begin(), b = file.begin(); a != folder.end() && b != file.end() && *a == *b; ++a, ++b)
            shared /= *a;
        folder = shared;
    }
    return folder;
}

}  // namespace

Json bundleOf(const Lesson& lesson) {
    const std::set<Path> files = filesNeededBy(lesson);
    const Path folder = folderHolding(files);
    // No name tells more of the author's folders than it must.
    const auto nameOf = [&](const Path& file) {
        const Path inside = !files.contains(file) ? file.filename()
                            : folder.empty()      ? file.relative_path()
                                                  : file.lexically_relative(folder);
        return "./" + toUtf8(inside);
    };
    Json bundle = {{"lesson", toJson(lesson, [&](const std::string& file) { return nameOf(pathFromUtf8(file)); })},
                   {"files", Json::object()}};
    for (const Path& file : files) bundle["files"][nameOf(file)] = toBase64(readFile(file, limits::kModelBytes));
    return bundle;
}

Lesson unpackBundle(const Json& bundle, const Path& folder) {
    expectObject("", bundle, {"lesson", "files"});
    const Json files = bundle.value("files", Json::object());
    for (const auto& item : files.items()) {
        const Path name = pathFromUtf8(item.key()).lexically_normal();
        const auto bytes = fromBase64(expectText("files", item.value()));
        if (!bytes || name.empty() || name.has_root_path() || *name.begin() == "..")
            fail("files: \"{}\" is damaged", item.key());
        std::error_code ignored;  // The write reports what is wrong.
        std::filesystem::create_directories((folder / name).parent_path(), ignored);
        writeFileAtomically(folder / name, *bytes);
    }
    return parseLesson(compactJson(bundle.value("lesson", Json())), folder);
}

}  // namespace shadelab
