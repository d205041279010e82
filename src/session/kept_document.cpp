#include "session/kept_document.hpp"

#include "base/json.hpp"
#include "base/markup.hpp"
#include "base/text.hpp"
#include "scene/parameter.hpp"
#include "session/link.hpp"

#include <chrono>

namespace shadelab {
namespace {

constexpr int kDocumentVersion = 1;

std::string ageOf(const Record& record) {
    using namespace std::chrono;
    const auto elapsed = duration_cast<minutes>(system_clock::now().time_since_epoch()).count() - record.time / 60'000;
    for (const auto& [unit, length] : {std::pair("day", 24 * 60), std::pair("hour", 60), std::pair("minute", 1)}) {
        if (const auto count = elapsed / length; count > 1) return fmt::format("{} {}s ago", count, unit);
    }
    return "just now";
}

std::string titleOf(const Opened& opened) {
    constexpr std::size_t kMostNamed = 3;
    if (opened.lesson && !opened.lesson->title.empty()) return opened.lesson->title;
    if (!opened.file.empty()) return escapeMarkup(toUtf8(opened.file.filename()));
    std::vector<std::string> names;
    for (const Object& object : opened.scene.objects) {
        if (names.size() == kMostNamed) break;
        const std::string shape(addressOf(fmt::format("objects.{}.mesh", names.size())).choiceLabel(opened.scene));
        names.push_back(object.file.empty() ? shape : escapeMarkup(toUtf8(pathFromUtf8(object.file).filename())));
    }
    return opened.lesson || names.empty() ? "Untitled" : join(names, ", ");
}

}  // namespace

std::string formatDocument(const Opened& opened) {
    Json shown = documentJson(opened, [](const std::string& file) { return file; });
    // The place in a lesson, and the code and the answers typed into it, have records of their own.
    if (opened.lesson && !opened.sceneUnsaved && !opened.lessonUnsaved) {
        for (const char* key : {"step", "revealed", "seed", "set"}) shown.erase(key);
    }
    return compactJson({{"version", kDocumentVersion},
                        {"file", toUtf8(opened.file)},
                        {"scene_unsaved", opened.sceneUnsaved},
                        {"lesson_unsaved", opened.lessonUnsaved},
                        {"shown", shown}});
}

Opened openDocument(const Store& store, const Record& record) {
    return openDocument(record, store.nowhere());
}

Opened openDocument(const Record& record, const Path& folder) {
    const Json json = parseJson(record.text);
    expectVersion(json, kDocumentVersion);
    expectObject("", json, {"version", "file", "scene_unsaved", "lesson_unsaved", "shown"});
    Opened opened = readLink(json.value("shown", Json()), folder).opened;
    opened.file = pathFromUtf8(expectText("file", json.value("file", Json())));
    opened.sceneUnsaved = json.value("scene_unsaved", Json()) == true;
    opened.lessonUnsaved = json.value("lesson_unsaved", Json()) == true;
    opened.versions = {record.key};
    return opened;
}

std::vector<KeptDocument> keptDocuments(const Store& store) {
    std::vector<KeptDocument> documents;
    for (const Record& record : store.recordsOf(RecordKind::Document)) {
        try {
            const Opened opened = openDocument(store, record);
            std::error_code ignored;
            if (!opened.sceneUnsaved && !opened.lessonUnsaved && !store.holds(opened.file) &&
                std::filesystem::exists(opened.file, ignored)) {
                continue;
            }
            documents.push_back({record, opened, titleOf(opened),
                                 fmt::format("{}, {}", opened.lesson ? "A lesson" : "A scene", ageOf(record))});
        } catch (const Error&) {
            continue;  // It stays where it is, for the release that can read it.
        }
    }
    return documents;
}

void removeDocument(Store& store, const std::string& key) {
    for (const Record& record : store.recordsOf(RecordKind::Document)) {
        if (record.key != key) continue;
        store.remove(key);
        store.dropFiles(store.fileFoldersIn(record.text));
    }
}

}  // namespace shadelab
