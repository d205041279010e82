#include "session/session.hpp"

#include "base/error.hpp"
#include "base/markup.hpp"
#include "lessons/lesson_file.hpp"
#include "scene/layout.hpp"
#include "scene/overrides.hpp"
#include "session/lesson_progress.hpp"
#include "session/typed_code.hpp"

#include <utility>

namespace shadelab {
namespace {

Scene changed(Scene scene, const std::function<void(Scene&)>& change) {
    change(scene);
    validate(scene);
    validateRanges(scene);
    return scene;
}

}  // namespace

void Session::open(Opened opened) {
    if (standsAlone(opened.kind)) return beginWith(std::move(opened));
    commit();
    edit([&](Scene& scene) { scene = std::move(opened.scene); });
    commit();
}

void Session::beginWith(Opened opened) {
    if (work_ != nullptr) work_->keep(*this);
    begin(std::move(opened));
}

void Session::begin(Opened opened) {
    ++openings_;
    if (work_ != nullptr) work_->begin(opened);
    const SharedLesson shared{opened.lesson ? std::make_shared<const Lesson>(std::move(*opened.lesson)) : nullptr};
    saved_ = SavedCopies::of(opened, shared);
    now_ = {opened.scene, shared, opened.step, opened.answer, {}, opened.seed};
    if (shared) now_.stepScene = sceneOfStep(*lesson(), now_.step, now_.answer, seed());
    reviewed_.reset();
    given_ = {};
    if (shared && lesson()->isStudentsCopy() && work_ != nullptr) {
        showStep(now_.step);
    } else {
        if (keepsAttempt()) resumeAttempt();
        if (!receiveCode()) recallCode();
    }
    history_ = History<Document>(now_);
    arrive();
}

std::optional<WorkingCopy::CodeSlot> Session::codeSlot() const {
    return work_ != nullptr ? work_->codeSlotOf(*this) : std::nullopt;
}

bool Session::receiveCode() {
    const auto slot = codeSlot();
    const auto sent = slot ? typedCode(scene(), slot->start) : std::nullopt;
    if (sent) work_->receiveCode(slot->item, *sent);
    return sent.has_value();
}

void Session::recallCode() {
    const auto slot = showsCode(scene()) || mistakeIn(scene()) ? codeSlot() : std::nullopt;
    if (const auto code = slot ? work_->recallCode(slot->item) : std::nullopt) showCode(now_.scene, *code);
}

Opened Session::asOpened() const {
    Opened opened{.file = file(), .scene = scene(), .sceneUnsaved = sceneUnsaved(), .lessonUnsaved = lessonUnsaved()};
    if (!now_.lesson) return opened;
    opened.kind = FileKind::Lesson;
    opened.file = saved_.lessonFile;
    opened.lesson = *lesson();
    opened.step = now_.step;
    opened.answer = now_.answer;
    opened.seed = seed();
    return opened;
}

void Session::renameFiles(const Rename& rename) {
    commit();
    now_.scene = withRenamedFiles(now_.scene, rename);
    if (now_.lesson) {
        const bool saved = !lessonUnsaved();
        now_.lesson = {std::make_shared<const Lesson>(withRenamedFiles(*lesson(), rename))};
        now_.stepScene = withRenamedFiles(now_.stepScene, rename);
        if (saved) saved_.lesson = now_.lesson;
    }
    commit();
}

void Session::edit(const std::function<void(Scene&)>& change) {
    now_.scene = changed(now_.scene, change);
}

void Session::arrive(Arrival arrival) {
    ++arrivals_;
    arrival_ = arrival;
    saved_.step = {};
    animator = {{.tween = now_.lesson ? step()->animation : std::nullopt}};
    if (work_ != nullptr) work_->countAttemptAsKept(*this);
}

void Session::returnTo(const Document& document) {
    const bool elsewhere = document.step != now_.step || document.lesson != now_.lesson;
    const bool otherValues = document.seed != seed();
    now_ = document;
    if (elsewhere || otherValues) {
        const Attempt kept = attemptAt(now_.step);
        given_ = kept.seed == seed() ? kept.reply : Reply{};
    }
    if (!now_.checked.empty()) given_ = now_.checked;
    if (elsewhere) arrive();
}

void Session::undo() {
    commit();
    history_.undo();
    returnTo(history_.current());
}

void Session::redo() {
    commit();
    history_.redo();
    returnTo(history_.current());
}

void Session::countSceneAsSavedTo(const Path& file) {
    saved_.sceneOf(now_) = {file, scene()};
    commit();
}

void Session::countLessonAsSavedTo(const Path& file) {
    saved_.lessonFile = file;
    saved_.lesson = now_.lesson;
}

std::string Session::title() const {
    const std::string name = now_.lesson ? plainText(lesson()->title) : toUtf8(file().filename());
    return fmt::format("{}{}{}shadelab", unsaved() ? "• " : "", name, name.empty() ? "" : " – ");
}

void Session::showStep(int index, Typed typed, const std::optional<Attempt>& attempt) {
    pose(index, attempt ? *attempt : attemptAt(index));
    const Item item = codeItem(*lesson(), index);
    // Undo would put older code in the place of what was typed in another window or tab.
    const bool forgetsUndo = work_ != nullptr && work_->changedElsewhere(item);
    if (typed == Typed::Shown || step()->exercise) {
        recallCode();
    } else if (work_ != nullptr) {
        work_->branch(item);
    }
    showCodeOfReply();
    forgetsUndo ? void(history_ = History<Document>(now_)) : commit();
    arrive();
}

void Session::leaveDocument() {
    commit();
    if (work_ != nullptr) work_->keep(*this);
}

void Session::goToStep(int index) {
    if (!now_.lesson || index < 0 || index >= std::ssize(lesson()->steps)) return;
    const bool leaves = index != now_.step;
    const bool leavesChanges = leaves && sceneUnsaved();
    leaveDocument();
    if (!leaves && step()->asks<MatchKey>() && !isAnswered()) return startAttempt(index);
    showStep(index, leaves ? Typed::Shown : Typed::Hidden);
    if (leavesChanges) arrival_ = Arrival::LeavingChanges;
}

void Session::next() {
    if (!awaitsAnswer() || lesson()->isStudentsCopy()) return goToStep(now_.step + 1);
    commit();
    now_.answer = Answer::Revealed;
    countAsChecked(reply());
    const Scene answered = sceneOfStep(*lesson(), now_.step, Answer::Revealed, seed());
    const bool mending = !step()->exercise && showsCode(scene()) && codesIn(scene()) != codesIn(now_.stepScene);
    for (Scene* scene : {&now_.scene, &now_.stepScene}) {
        if (mending && scene == &now_.scene) continue;  // The answer's picture would take the student's view away.
        try {
            *scene = changed(*scene, [&](Scene& shown) { applyOverrides(shown, step()->question->reveal); });
        } catch (const Error&) {
            *scene = answered;  // Something that the answer changes has been removed meanwhile.
        }
    }
    leaveDocument();
}

void Session::back() {
    if (now_.answer == Answer::Hidden || isAnswered()) return goToStep(now_.step - 1);
    leaveDocument();
    showStep(now_.step);
}

void Session::closeLesson() {
    open({.scene = scene()});
}

void Session::changeLesson(Lesson lesson, int step, Picture picture) {
    if (reviewed_) fail("A student's answers are on show. Press Stop looking first.");
    parseLesson(formatLesson(lesson, {}), {});  // What could not be opened again must not be kept.
    // A new lesson must not be saved over the file of one that was undone.
    if (!now_.lesson) forgetLessonFile();
    leaveDocument();
    if (work_ != nullptr && now_.lesson) work_->carryCode(*now_.lesson.lesson, lesson);
    now_.lesson = {std::make_shared<const Lesson>(std::move(lesson))};
    if (picture == Picture::OfTheStep) return startAttempt(step);
    now_.step = step;
    commit();
    if (work_ != nullptr) work_->countAttemptAsKept(*this);
}

void Session::forgetLessonFile() {
    if (!saved_.lessonFile.empty() || !now_.lesson) saved_.lesson = {};
    saved_.lessonFile.clear();
}

bool Session::changeUnnoticed(const std::function<void(Scene&)>& change) {
    const auto move = [&](Scene& moved) {
        try {
            moved = changed(moved, change);
            return true;
        } catch (const Error&) {
            return false;  // Such as when it lacks the light or object whose value is animated.
        }
    };
    if (!move(now_.scene)) return false;
    move(history_.current().scene);
    if (now_.lesson) {
        move(now_.stepScene);
        move(history_.current().stepScene);
    }
    if (auto& saved = saved_.sceneOf(now_).scene) move(*saved);
    return true;
}

}  // namespace shadelab
