#include "session/working_copy.hpp"

#include "base/json.hpp"
#include "session/kept_document.hpp"
#include "session/lesson_progress.hpp"
#include "session/session.hpp"
#include "session/typed_code.hpp"

#include <algorithm>
#include <random>
#include <utility>

namespace shadelab {
namespace {

constexpr int kCodeVersion = 1;
constexpr std::int64_t kReceived = 0;  // As a time, it puts a version behind all that the user has typed.

std::string codeRecordText(const std::string& code) {
    return compactJson({{"version", kCodeVersion}, {"code", code}});
}

/// Empty if it is damaged, or from a later release.
std::optional<std::string> codeOfRecord(const Record& record) {
    try {
        const Json json = fromCompactJson(record.text);
        expectVersion(json, kCodeVersion);
        return json.at("code").get<std::string>();
    } catch (const std::exception&) {
        return std::nullopt;
    }
}

}  // namespace

void WorkingCopy::begin(const Opened& opened) {
    std::erase_if(bases_, [](const auto& entry) {
        return entry.second.item.kind == RecordKind::Document || entry.second.time == kReceived;
    });
    document_.reset();
    documentAtFirst_.reset();
    place_.clear();
    for (const Record& record : opened.versions.empty() ? std::vector<Record>() : store.records()) {
        if (std::ranges::count(opened.versions, record.key) == 0) continue;
        bases_[record.item.name()] = record;
        if (record.item.kind == RecordKind::Document) document_ = documentAtFirst_.emplace(record).item;
    }
}

void WorkingCopy::write(const Item& item, const std::string& text, std::optional<std::int64_t> time) {
    Record& base = bases_[item.name()];
    if (base.text == text) return;
    const std::vector<Record> all = store.versionsOf(item);
    // As after a change of version, or its undo. The version that is left stays.
    if (const auto equal = std::ranges::find(all, text, &Record::text); equal != all.end()) {
        base = *equal;
        return;
    }
    const Record replaced = std::exchange(base, store.add(item, text, time));
    if (!replaced.key.empty()) store.remove(replaced.key);
}

void WorkingCopy::drop(const Item& item) {
    const Record dropped = std::exchange(bases_[item.name()], {});
    if (!dropped.key.empty()) store.remove(dropped.key);
}

/// What a file of the user's holds needs no copy. A browser has no such files.
bool WorkingCopy::wantsDocument(const Session& session) const {
    const Lesson* lesson = session.lesson();
    if (keeps_ == Keeps::Everything && session.unsaved()) return true;
    if (lesson != nullptr && isBuiltIn(*lesson)) return false;
    const Path& file = lesson != nullptr ? session.lessonFile() : session.file();
    const bool hasCopy = keeps_ == Keeps::CodeOnly || (!file.empty() && !store.holds(file));
    if (!hasCopy) return lesson != nullptr || !file.empty() || documentAtFirst_;
    // Its code means nothing on another device without the lesson.
    const std::vector<Record> codes = store.recordsOf(RecordKind::Code);
    for (int step = 0; lesson != nullptr && !codes.empty() && step < std::ssize(lesson->steps); ++step) {
        if (std::ranges::count(codes, codeItem(*lesson, step), &Record::item) > 0) return true;
    }
    return false;
}

void WorkingCopy::keep(const Session& session) {
    if (session.reviewed()) return;
    if (const auto slot = codeSlotOf(session)) keepCode(*slot, session.scene());
    keepAttemptOf(session);
    if (session.lesson() != nullptr && session.lesson()->isStudentsCopy()) return;
    if (const Lesson* lesson = session.lesson()) {
        const int step = session.stepIndex();
        const std::string place = fmt::format("{} {}", step, static_cast<int>(session.answer()));
        if (keeps_ == Keeps::Everything && !session.lessonUnsaved() && std::exchange(place_, place) != place)
            noteProgress(store, *lesson, step, session.answer());
    }
    if (wantsDocument(session)) {
        Opened shown = session.asOpened();
        if (keeps_ == Keeps::CodeOnly) shown.sceneUnsaved = false;
        const std::string text = formatDocument(shown);
        // What is opened twice is one document, but two that were edited alike are not.
        const bool edited = shown.sceneUnsaved || shown.lessonUnsaved;
        if (!document_)
            document_ = {RecordKind::Document,
                         contentHash(edited ? text + std::to_string(std::random_device()()) : text)};
        write(*document_, text);
        if (!edited) documentAtFirst_ = document();
    } else if (document_ && keeps_ == Keeps::Everything) {
        drop(*document_);
        documentAtFirst_.reset();
    }
}

void WorkingCopy::keepAttemptOf(const Session& session) {
    if (!session.keepsAttempt() || session.attempt() == attempt_) return;
    keepAttempt(store, *session.lesson(), session.stepIndex(), session.attempt());
    countAttemptAsKept(session);
}

void WorkingCopy::countAttemptAsKept(const Session& session) {
    if (!session.keepsAttempt()) return;
    attempt_ = session.attempt();
    attemptVersion_ = versionOfAttempt(store, *session.lesson(), session.stepIndex());
}

bool WorkingCopy::attemptChangedElsewhere(const Session& session) const {
    return versionOfAttempt(store, *session.lesson(), session.stepIndex()) != attemptVersion_;
}

void WorkingCopy::discardChanges(const Session& session) {
    keep(session);
    const auto changed = document();
    if (!changed || documentUnchanged()) return;
    // The base stays, so that the changes count as written.
    if (documentAtFirst_) store.put(*documentAtFirst_);
    store.remove(changed->key);
}

bool WorkingCopy::documentUnchanged() const {
    const auto kept = document();
    return kept && documentAtFirst_ && documentAtFirst_->text == kept->text;
}

std::optional<Record> WorkingCopy::document() const {
    const auto base = document_ ? bases_.find(document_->name()) : bases_.end();
    return base != bases_.end() && !base->second.key.empty() ? std::optional(base->second) : std::nullopt;
}

std::vector<std::string> WorkingCopy::versions() const {
    std::vector<std::string> keys;
    for (const auto& [name, base] : bases_) {
        if (!base.key.empty()) keys.push_back(base.key);
    }
    return keys;
}

std::optional<Record> WorkingCopy::chosenVersion(const Item& item) const {
    const auto base = bases_.find(item.name());
    std::optional<Record> chosen;
    for (const Record& record : store.versionsOf(item)) {
        const bool isBase = base != bases_.end() && base->second.key == record.key;
        if ((isBase || !chosen) && codeOfRecord(record)) chosen = record;
    }
    return chosen;
}

std::optional<std::string> WorkingCopy::recallCode(const Item& item) {
    const auto chosen = chosenVersion(item);
    bases_[item.name()] = chosen.value_or(Record{});
    return chosen ? codeOfRecord(*chosen) : std::nullopt;
}

bool WorkingCopy::changedElsewhere(const Item& item) const {
    const auto base = bases_.find(item.name());
    return base != bases_.end() && base->second.text != chosenVersion(item).value_or(Record{}).text;
}

std::optional<WorkingCopy::CodeSlot> WorkingCopy::codeSlotOf(const Session& session) const {
    const Lesson* lesson = session.lesson();
    if (lesson == nullptr) return sceneSlot_;
    if (session.reviewed()) return std::nullopt;
    return CodeSlot{codeItem(*lesson, session.stepIndex()), sceneOfStep(*lesson, session.stepIndex())};
}

/// Going back to the starter removes the version in use. Code that is only out of sight stays.
void WorkingCopy::keepCode(const CodeSlot& slot, const Scene& scene) {
    if (const auto typed = typedCode(scene, slot.start)) return write(slot.item, codeRecordText(*typed));
    if (showsCode(scene) && starterIn(scene) == starterIn(slot.start)) drop(slot.item);
}

void WorkingCopy::receiveCode(const Item& item, const std::string& code) {
    branch(item);
    write(item, codeRecordText(code), kReceived);
}

void WorkingCopy::carryCode(const Lesson& before, const Lesson& after) {
    for (int from = 0; from < std::ssize(before.steps); ++from) {
        const auto same = std::ranges::find_if(after.steps, [&](Step step) {
            step.id = before.steps[from].id;  // It may have been given one.
            return step == before.steps[from];
        });
        const auto version = same != after.steps.end() ? chosenVersion(codeItem(before, from)) : std::nullopt;
        if (!version) continue;
        const Item item = codeItem(after, static_cast<int>(same - after.steps.begin()));
        if (store.versionsOf(item).empty()) write(item, version->text);
    }
}

WorkingCopy::CodeVersions WorkingCopy::codeVersions(const Item& item) const {
    CodeVersions versions;
    const auto base = bases_.find(item.name());
    std::vector<Record> all = store.versionsOf(item);
    // Another may have replaced the one on show.
    if (base != bases_.end() && !base->second.key.empty() &&
        std::ranges::count(all, base->second.text, &Record::text) == 0)
        all.push_back(base->second);
    std::ranges::reverse(all);
    for (const Record& record : all) {
        const auto code = codeOfRecord(record);
        if (!code || std::ranges::count(versions.codes, *code) > 0) continue;
        if (base != bases_.end() && base->second.text == record.text)
            versions.inUse = static_cast<int>(versions.codes.size());
        versions.codes.push_back(*code);
    }
    return versions;
}

}  // namespace shadelab
