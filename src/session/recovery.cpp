#include "session/recovery.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "lessons/lesson_file.hpp"
#include "scene/scene_json.hpp"

#include <algorithm>
#include <chrono>
#include <random>

namespace shadelab {
namespace {

constexpr int kRecoveryVersion = 1;

Path lockFileOf(Path file) {
    return file.replace_extension(".lock");
}

void removeWork(const Path& file, std::unique_ptr<platform::FileLock>& lock) {
    std::error_code ignored;
    std::filesystem::remove(file, ignored);
    lock.reset();
    std::filesystem::remove(lockFileOf(file), ignored);
}

LeftWork readWork(const Path& file) {
    const Json json = parseJson(readFile(file, 4 * limits::kTextBytes));
    expectVersion(json, kRecoveryVersion);
    LeftWork work{.file = file};
    work.opened.file = pathFromUtf8(json.at("file").get<std::string>());
    work.opened.scene = sceneFromJson(json.at("scene"), file.parent_path());
    if (json.contains("lesson")) {
        work.opened.kind = FileKind::Lesson;
        const Lesson& lesson =
            work.opened.lesson.emplace(parseLesson(json["lesson"].get<std::string>(), file.parent_path()));
        work.opened.step = expectInteger("step", json.at("step"), 0, static_cast<int>(lesson.steps.size()) - 1);
        if (json.value("revealed", false)) work.opened.answer = Answer::Revealed;
        work.lessonUnsaved = json.at("lesson_unsaved").get<bool>();
        takeAttempts(work.opened, json.value("attempts", Json::array()));
    }
    return work;
}

}  // namespace

void LeftWork::discard() {
    removeWork(file, lock);
}

Recovery::Recovery(Path folder) : folder_(std::move(folder)) {
    // Names sort by age.
    const auto now =
        std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::system_clock::now().time_since_epoch());
    file_ = folder_ / fmt::format("{:014}-{:08x}.json", now.count(), std::random_device()());
}

std::optional<LeftWork> Recovery::findLeftWork() const {
    std::vector<Path> files;
    std::error_code ignored;
    for (const auto& entry : std::filesystem::directory_iterator(folder_, ignored)) {
        if (entry.path().extension() == ".json" && entry.path() != file_) files.push_back(entry.path());
    }
    std::ranges::sort(files, std::greater());
    for (const Path& file : files) {
        auto lock = platform::FileLock::tryAcquire(lockFileOf(file));
        if (!lock) continue;
        try {
            LeftWork work = readWork(file);
            work.lock = std::move(lock);
            return work;
        } catch (const std::exception&) {
            continue;  // Damaged, or from a later release. It stays where it is, and must not stop the start.
        }
    }
    return std::nullopt;
}

void Recovery::keep(const Session& session) {
    if (!session.unsaved()) return clear();
    Json json = {{"version", kRecoveryVersion}, {"file", toUtf8(session.file())}, {"scene", toJson(session.scene())}};
    if (const Lesson* lesson = session.lesson()) {
        json["file"] = toUtf8(session.lessonFile());
        json["lesson"] = formatLesson(*lesson, folder_);
        json["step"] = session.stepIndex();
        json["revealed"] = session.answer() == Answer::Revealed;
        json["lesson_unsaved"] = session.lessonUnsaved();
        json["attempts"] = session.attempts();
    }
    std::string text = compactJson(json);
    if (text == kept_) return;
    std::error_code ignored;  // The write reports what is wrong.
    std::filesystem::create_directories(folder_, ignored);
    if (!lock_) lock_ = platform::FileLock::tryAcquire(lockFileOf(file_));
    writeFileAtomically(file_, text);
    kept_ = std::move(text);
}

void Recovery::clear() {
    if (lock_ || !kept_.empty()) removeWork(file_, lock_);
    kept_.clear();
}

}  // namespace shadelab
