#include "session/session.hpp"

#include "base/error.hpp"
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
    lessonUnsaved_ = changesSetAside_ = false;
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
    // Playing with a built-in step is not work, but code typed into it is.
    if (lesson_ && !ownsLesson() && file_.empty()) return scene.shading.code != saved_->shading.code;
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
    changesSetAside_ = false;
    if (!otherStep) return;
    saved_ = sceneOfStep(lesson_.value(), step_, answer_);
    begin();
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
    changesSetAside_ = index != step_ && sceneUnsaved();
    step_ = index;
    answer_ = Answer::Hidden;
    saved_ = scene = sceneOfStep(*lesson_, index);
    file_.clear();
    commit();
    begin();
}

void Session::next() {
    if (!awaitsAnswer()) return goToStep(step_ + 1);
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

void Session::adoptLesson(Lesson lesson, int step) {
    parseLesson(formatLesson(lesson, {}), {});  // What could not be opened again must not be kept.
    lesson_ = std::move(lesson);
    lessonChanged(step);
}

void Session::addStep(Step step, const std::string& lessonTitle) {
    Lesson lesson = lesson_.value_or(Lesson{.scene = scene});
    const int index = lesson_ ? step_ + 1 : 0;
    step.overrides = differences(lesson.scene, scene);
    lesson.title = lessonTitle;
    lesson.steps.insert(lesson.steps.begin() + index, std::move(step));
    adoptLesson(std::move(lesson), index);
}

void Session::replaceStep(Step step, const std::string& lessonTitle) {
    Lesson lesson = lesson_.value();
    if (step.question && answer_ == Answer::Revealed) {
        step.question->reveal = differences(sceneOfStep(lesson, step_), scene);
    } else {
        step.overrides = differences(lesson.scene, scene);
    }
    std::erase_if(step.controls, [&](const std::string& path) { return !addressOf(path).existsIn(scene); });
    lesson.title = lessonTitle;
    lesson.steps[step_] = std::move(step);
    adoptLesson(std::move(lesson), step_);
}

void Session::keepChangesInStep() {
    replaceStep(*step(), lesson_.value().title);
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
