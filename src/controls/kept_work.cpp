#include "controls/kept_work.hpp"

#include "exports/work_file.hpp"

#include <algorithm>
#include <utility>

namespace shadelab::controls {

void KeptWork::write(const std::set<Path>& allowed, const Action& then) {
    files_.choose({"Save all your work", FilePurpose::Save, extensionsOf(FileKind::Work), workFileName(),
                   [this, allowed, then](const Path& file) {
                       writeFileAtomically(file, formatWorkFile(work_.store, lab_.assets(), allowed));
                       files_.tellOfSaved(toUtf8(file));
                       if (then) then();
                   }});
}

void KeptWork::saveAll(const Action& then) {
    host_.prepare(Need::KeptFiles, [this, then] { askAndWrite(then); });
}

void KeptWork::askAndWrite(const Action& then) {
    work_.keep(lab_.session);
    const std::set<Path> outside = outsideFilesOfWork(work_.store, lab_.assets());
    if (outside.empty()) return write({}, then);
    std::string question =
        "Your work uses these files. Whoever gets the file of your work can read those that it holds.\n";
    for (const Path& file : outside) question += '\n' + toUtf8(file);
    dialogs_.ask("Put these files in too?", question,
                 {{"Put them in", [this, outside, then] { write(outside, then); }},
                  {"Leave them out", [this, then] { write({}, then); }},
                  {"Cancel"}});
}

void KeptWork::open(const Path& file) {
    lab_.notices.post(Severity::Info, mergeWorkFile(file, work_.store));
}

void KeptWork::clear() {
    const char* place = host_.isWindow() ? "computer" : "browser";
    const auto clearAll = [this, place] {
        host_.clearWork();
        lab_.notices.post(Severity::Info, fmt::format("Your work is cleared from this {}.", place));
    };
    dialogs_.ask(fmt::format("Clear your work from this {}?", place),
                 "That removes your code, your answers and your place in every lesson, what is not saved, and what is "
                 "remembered of the files that you opened. Files that you saved stay.",
                 {{"Save it all first", [this, clearAll] { saveAll(clearAll); }}, {"Clear", clearAll}, {"Cancel"}});
}

void KeptWork::offerLeft(const KeptDocument& document) {
    const Opened& opened = document.opened;
    const std::string name = opened.file.empty() ? "" : " to " + toUtf8(opened.file.filename());
    dialogs_.ask(
        "Restore your work?",
        fmt::format("shadelab ended with unsaved changes{}. Until you discard them, they wait in the gallery.", name),
        {{"Restore", [this, opened] { files_.start([opened] { return opened; }); }},
         {"Discard", [this, key = document.record.key] { removeDocument(work_.store, key); }},
         {"Not now"}});
}

bool KeptWork::setProblem(const std::string& text) {
    if (std::exchange(problem_, text) == text) return false;
    dismissed_ = false;
    return true;
}

Widgets KeptWork::describeProblem() {
    if (problem_.empty() || dismissed_) return {};
    return {{"storage", Banner{Severity::Error,
                               problem_,
                               {accented("Save all my work", [this] { saveAll(); }),
                                Button{.label = "×", .press = [this] { dismissed_ = true; }, .name = "Dismiss"}}}}};
}

void KeptWork::afterRescuing(const Action& proceed) {
    const auto isWork = [](const Record& record) { return record.item.kind != RecordKind::Progress; };
    if (work_.store.failure().empty() || std::ranges::none_of(work_.store.records(), isWork)) return proceed();
    dialogs_.ask("Save all your work?", fmt::format("It could not be kept ({}).", work_.store.failure()),
                 {{"Save", [this, proceed] { saveAll(proceed); }}, {"Don't save", proceed}, {"Cancel"}});
}

}  // namespace shadelab::controls
