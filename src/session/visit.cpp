#include "session/visit.hpp"

#include "base/json.hpp"
#include "scene/scene_file.hpp"
#include "session/kept_document.hpp"
#include "session/typed_code.hpp"

#include <algorithm>

namespace shadelab {
namespace {

constexpr int kVisitVersion = 1;

std::optional<Record> latestOf(const Store& store, const std::string& key) {
    const auto named = Record::withKey(key);
    const std::vector<Record> versions = named ? store.versionsOf(named->item) : std::vector<Record>();
    const auto same = std::ranges::find(versions, key, &Record::key);
    return versions.empty() ? std::nullopt : std::optional(same != versions.end() ? *same : versions.front());
}

Link linkOf(const Store& store, const Json& visit) {
    Json json = visit.at("link");
    auto versions = visit.at("versions").get<std::vector<std::string>>();
    std::erase_if(versions, [&](const std::string& key) { return key == visit.value("document", ""); });
    if (!visit.contains("document")) {
        Link link = readLink(json, store.nowhere());
        link.opened.versions = versions;
        return link;
    }
    const auto record = latestOf(store, visit["document"].get<std::string>());
    if (!record) return {{.scene = startupScene()}};
    Opened opened = openDocument(store, *record);
    const int step = json.value("step", 1);
    const Answer answer = json.contains("revealed") ? Answer::Revealed : Answer::Hidden;
    json.erase("step");
    Link link = readLink(json, store.nowhere());
    // Changes to a step are in the document, and the next edit would replace them.
    if (opened.lesson && !opened.sceneUnsaved && step <= std::ssize(opened.lesson->steps)) {
        startAtStep(opened, step, answer, json.value("seed", ""));
        if (json.contains("set")) opened.scene = link.opened.scene;
    }
    link.opened = std::move(opened);
    link.opened.versions.insert(link.opened.versions.end(), versions.begin(), versions.end());
    return link;
}

}  // namespace

std::string formatVisit(const Lab& lab, ReadingPanel reading) {
    const WorkingCopy& work = *lab.session.work();
    Opened shown = lab.session.asOpened();
    if (shown.lesson) {
        const Scene step = sceneOfStep(*shown.lesson, shown.step);
        if (typedCode(shown.scene, step)) putCode(shown.scene, starterIn(step));
        if (lab.session.showsKeptAttempt()) startAtStep(shown, shown.step + 1, Answer::Hidden);
    }
    Json link = documentJson(shown, [](const std::string& file) { return file; });
    link.update(lookingJson(lab));
    Json visit = {{"version", kVisitVersion}, {"versions", work.versions()}};
    if (const auto document = work.document()) {
        visit["document"] = document->key;
        link.erase("lesson");
        if (!shown.lesson || shown.sceneUnsaved) link.erase("set");
    }
    if (reading == ReadingPanel::Open) visit["reading"] = true;
    visit["link"] = std::move(link);
    return compactJson(visit);
}

Link parseVisit(const Store& store, const std::string& text) {
    const Json visit = parseJson(text);
    expectVersion(visit, kVisitVersion);
    Link link = linkOf(store, visit);
    if (visit.contains("reading")) link.reading = ReadingPanel::Open;
    return link;
}

}  // namespace shadelab
