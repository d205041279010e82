// The part of a Session that answers the step's question, and keeps and recalls the answer.

#include "base/error.hpp"
#include "scene/overrides.hpp"
#include "session/session.hpp"
#include "session/typed_code.hpp"

#include <random>

namespace shadelab {
namespace {

/// False, with nothing changed, if a match's settings are not the step's. Its mark then says why.
bool showSettings(Scene& scene, const Step& step, const Reply& reply) {
    try {
        if (step.asks<MatchKey>()) applySettings(scene, step, reply.settings);
        return true;
    } catch (const Error&) {
        return false;
    }
}

}  // namespace

bool Session::keepsAttempt(int index) const {
    if (work_ == nullptr || !now_.lesson || reviewed_) return false;
    const Step& asking = lesson()->steps[index];
    return lesson()->isStudentsCopy() ? asking.hasKey() || asking.exercise : asking.hasKey() && !presenting_;
}

bool Session::awaitsId() const {
    return keepsAttempt() && lesson()->isStudentsCopy() && step()->varies() && seed().empty();
}

Reply Session::reply() const {
    if (!now_.lesson) return {};
    if (step()->asks<MatchKey>()) return {.settings = settingsOf(*step(), sceneOfStep(*lesson(), now_.step), scene())};
    return step()->exercise ? Reply{.code = typedCode(scene(), stepScene()).value_or("")} : given_;
}

Attempt Session::attempt() const {
    if (now_.answer == Answer::Hidden) return {reply(), seed()};
    return {now_.checked, seed(), !now_.checked.empty()};
}

void Session::respond(const Reply& reply) {
    if (awaitsId() || !awaitsAnswer()) return;
    given_ = reply;
    if (work_ != nullptr) work_->keepAttemptOf(*this);
}

void Session::tryAgain() {
    leaveDocument();
    const std::string newSeed = step()->varies() ? std::to_string(std::random_device()()) : "";
    startAttempt(now_.step, {step()->asks<MatchKey>() ? reply() : Reply{}, newSeed});
}

void Session::startAttempt(int index, const Attempt& attempt) {
    if (keepsAttempt(index)) keepAttempt(work_->store, *lesson(), index, attempt);
    showStep(index, Typed::Shown, attempt);
}

void Session::followAttempt() {
    if (!keepsAttempt() || sceneUnsaved()) return;
    const bool hasNewId = lesson()->isStudentsCopy() && attemptAt(now_.step).seed != seed();
    if (!hasNewId && !work_->attemptChangedElsewhere(*this)) return;
    const bool paused = animator.paused;
    showStep(now_.step);
    animator.paused = paused;
    history_ = History<Document>(now_);  // Undo would put an older answer in the place of this one.
}

void Session::setPresenting(bool on) {
    if (on == presenting_) return;
    leaveDocument();
    const bool showsMark = isAnswered() && !reviewed_;
    presenting_ = on;
    const bool resumes = !on && awaitsAnswer() && !stepChanged() && attempt() != attemptAt(now_.step);
    if (showsMark || resumes) showStep(now_.step);
    if (work_ != nullptr) work_->countAttemptAsKept(*this);
}

void Session::review(std::optional<HandIn> handIn) {
    if (!now_.lesson) return;
    leaveDocument();
    const bool starts = !std::exchange(reviewed_, std::move(handIn));
    const std::vector<int> marked = markedStepsOf(*lesson());
    showStep(starts && !marked.empty() ? marked.front() : now_.step);
    history_ = History<Document>(now_);  // Undo must not bring one person's work under another's name.
}

Attempt Session::attemptAt(int index) const {
    if (reviewed_) {
        return {reviewed_->answerTo(*lesson(), index), reviewed_->student.seed(),
                lesson()->steps[index].question.has_value()};
    }
    return keepsAttempt(index) ? keptAttempt(work_->store, *lesson(), index) : Attempt{};
}

void Session::pose(int index, const Attempt& attempt, Answer answer) {
    if (attempt.checked) answer = Answer::Revealed;
    Scene scene = sceneOfStep(*lesson(), index, answer, attempt.seed);
    given_ = showSettings(scene, lesson()->steps[index], attempt.reply) ? attempt.reply : Reply{};
    now_ = {scene, now_.lesson, index, answer, scene, attempt.seed, attempt.checked ? attempt.reply : Reply{}};
}

void Session::countAsChecked(const Reply& reply) {
    now_.checked = reply;
    showSettings(now_.stepScene, *step(), reply);
}

void Session::resumeAttempt() {
    const Attempt kept = attemptAt(now_.step);
    const bool sameValues = kept.seed == seed();
    const bool givesAway = now_.answer == Answer::Revealed && !kept.checked;
    if (!stepChanged() && (sameValues || (seed().empty() && !givesAway))) return pose(now_.step, kept, now_.answer);
    if (!sameValues) return;
    given_ = kept.reply;
    if (kept.checked && now_.answer == Answer::Revealed) countAsChecked(given_);
}

bool Session::showsKeptAttempt() const {
    return keepsAttempt() && !stepChanged() && (awaitsAnswer() || isAnswered()) && attempt() == attemptAt(now_.step);
}

void Session::showCodeOfReply() {
    if (!step()->exercise || given_.code.empty() || given_.code == reply().code) return;
    if (const auto slot = codeSlot()) work_->branch(slot->item);
    if (showsCode(scene(), kindOfCode(given_.code))) putCode(now_.scene, given_.code);
    if (reviewed_) now_.stepScene = now_.scene;
}

}  // namespace shadelab
