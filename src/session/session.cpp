#include "session/session.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/markup.hpp"
#include "lessons/lesson_file.hpp"
#include "scene/layout.hpp"
#include "scene/overrides.hpp"
#include "scene/scene_file.hpp"

#include <utility>

namespace shadelab {

Session::Session(Opened opened) : scene(opened.scene) {
    if (!standsAlone(opened.kind)) opened = {.scene = scene};
    open(std::move(opened));
}

void Session::open(Opened opened) {
    commit();
    scene = std::move(opened.scene);
    if (!standsAlone(opened.kind)) return commit();

    file_ = opened.kind == FileKind::Scene ? opened.file : Path();
    lessonFile_ = opened.kind == FileKind::Lesson ? opened.file : Path();
    lesson_ = std::move(opened.lesson);
    lessonUnsaved_ = false;
    step_ = opened.step;
    answer_ = Answer::Hidden;
    saved_ = scene;
    history_ = History<Moment>({scene, step_});
    begin();
}

void Session::restore(Opened opened, bool lessonUnsaved) {
    open(std::move(opened));
    saved_.reset();
    lessonUnsaved_ = lessonUnsaved;
}

void Session::begin() {
    ++beginnings_;
    motion = {.tween = step() != nullptr ? step()->animation : std::nullopt};
    paused = false;
    clock_ = 0;
}

bool Session::sceneUnsaved() const {
    if (!saved_) return true;
    if (lesson_ && file_.empty() && !lessonUnsaved_ && lessonFile_.empty())
        return false;  // Playing with a built-in step.
    if (!file_.empty()) return scene != *saved_;
    Scene looked = *saved_;  // Only looking around a scene that has no file is not work to lose.
    looked.camera = scene.camera;
    return scene != looked;
}

void Session::saveScene(const Path& file) {
    shadelab::saveScene(scene, file);
    file_ = file;
    saved_ = scene;
    commit();
}

void Session::saveLesson(const Path& file) {
    writeFileAtomically(file, formatLesson(lesson_.value(), file.parent_path()));
    lessonFile_ = file;
    lessonUnsaved_ = false;
}

std::string Session::title() const {
    const std::string name = lesson_ ? plainText(lesson_->title) : toUtf8(file_.filename());
    return fmt::format("{}{}{}shadelab", unsaved() ? "• " : "", name, name.empty() ? "" : " – ");
}

void Session::commit() {
    history_.commit({scene, step_, answer_});
}

void Session::returnTo(const Moment& moment) {
    const bool otherStep = moment.step != step_;
    scene = moment.scene;
    step_ = moment.step;
    answer_ = moment.answer;
    if (otherStep) begin();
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

const Step* Session::step() const {
    return lesson_ ? &lesson_->steps[step_] : nullptr;
}

void Session::goToStep(int index) {
    if (!lesson_ || index < 0 || index >= std::ssize(lesson_->steps)) return;
    commit();
    step_ = index;
    answer_ = Answer::Hidden;
    saved_ = scene = sceneOfStep(*lesson_, index);
    file_.clear();
    commit();
    begin();
}

void Session::next() {
    if (step() == nullptr || !step()->question || answer_ == Answer::Revealed) return goToStep(step_ + 1);
    commit();
    answer_ = Answer::Revealed;
    const Scene answered = sceneOfStep(*lesson_, step_, answer_);
    try {
        applyOverrides(scene, step()->question->reveal);
        validate(scene);
    } catch (const Error&) {
        scene = answered;  // Something that the answer changes has been removed meanwhile.
    }
    if (saved_) saved_ = answered;
    commit();
}

void Session::back() {
    goToStep(answer_ == Answer::Revealed ? step_ : step_ - 1);
}

void Session::closeLesson() {
    open({.scene = scene});
}

void Session::lessonChanged(int step) {
    lessonUnsaved_ = true;
    step_ = step;
    goToStep(step);
    history_ = History<Moment>({scene, step_});  // The steps that it remembers have other numbers now.
}

void Session::addStep(Step step, const std::string& lessonTitle) {
    if (lesson_ && std::ssize(lesson_->steps) >= limits::kLessonSteps)
        fail("a lesson can have {} steps", limits::kLessonSteps);
    const int index = lesson_ ? step_ + 1 : 0;
    if (!lesson_) lesson_ = Lesson{.scene = scene};
    lesson_->steps.insert(lesson_->steps.begin() + index, Step{});
    step_ = index;
    replaceStep(std::move(step), lessonTitle);
}

void Session::replaceStep(Step step, const std::string& lessonTitle) {
    Lesson& lesson = lesson_.value();
    step.overrides = differences(lesson.scene, scene);
    lesson.title = lessonTitle;
    lesson.steps[step_] = std::move(step);
    lessonChanged(step_);
}

void Session::removeStep() {
    if (!lesson_ || lesson_->steps.size() < 2) return;
    lesson_->steps.erase(lesson_->steps.begin() + step_);
    const int last = static_cast<int>(lesson_->steps.size()) - 1;
    lesson_->coverStep = std::min(lesson_->coverStep, last);
    lessonChanged(std::min(step_, last));
}

bool Session::moving() const {
    return !paused && motion.any();
}

void Session::tick(double seconds) {
    motion.slowMotion = showsSlowMotion(scene);
    if (!moving()) return;
    const double before = std::exchange(clock_, clock_ + seconds);
    const auto move = [&](Scene& moved) {
        try {
            advance(moved, motion, before, clock_);
            return true;
        } catch (const Error&) {
            return false;  // It lacks the light or object whose value is animated.
        }
    };
    if (!move(scene)) motion.tween.reset();
    move(history_.current().scene);
    if (saved_) move(*saved_);
}

}  // namespace shadelab
