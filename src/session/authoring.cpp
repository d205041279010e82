#include "session/authoring.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "lessons/exercise.hpp"
#include "scene/layout.hpp"
#include "scene/overrides.hpp"

#include <algorithm>
#include <numeric>
#include <set>

namespace shadelab {
namespace {

/// So that a hand-in finds its questions after they have been moved. One that a file left without keeps its number.
void giveIds(Lesson& lesson) {
    std::set<std::string> taken;
    for (const int index : markedStepsOf(lesson)) {
        Step& step = lesson.steps[index];
        if (!step.id.empty() && taken.insert(step.id).second) continue;
        int number = index + 1;
        while (std::ranges::count(lesson.steps, fmt::format("step{}", number), &Step::id) > 0) ++number;
        step.id = *taken.insert(fmt::format("step{}", number)).first;
    }
}

/// `change` edits the list of the steps' indices.
void rearrangeSteps(Session& session, const std::function<void(std::vector<int>&)>& change) {
    const Lesson* lesson = session.lesson();
    if (lesson == nullptr) return;
    std::vector<int> order(lesson->steps.size());
    std::iota(order.begin(), order.end(), 0);
    change(order);
    if (order.empty()) return;
    if (std::ssize(order) > limits::kLessonSteps) fail("a lesson can have at most {} steps", limits::kLessonSteps);
    const auto newPlace = [&](int old) {
        const auto found = std::ranges::find(order, old);
        return static_cast<int>(found != order.end() ? found - order.begin()
                                                     : std::min<std::ptrdiff_t>(old, std::ssize(order) - 1));
    };
    Lesson next = *lesson;
    giveIds(next);
    const std::vector<Step> steps = std::exchange(next.steps, {});
    for (const int old : order) next.steps.push_back(steps.at(old));
    giveIds(next);
    next.coverStep = newPlace(next.coverStep);
    const bool stays = std::ranges::count(order, session.stepIndex()) > 0;
    session.changeLesson(std::move(next), newPlace(session.stepIndex()),
                         stays ? Session::Picture::AsItIs : Session::Picture::OfTheStep);
}

/// What `after` has more of than `before`.
template <typename Item>
void addNewItems(std::vector<Item>& list, const std::vector<Item>& before, const std::vector<Item>& after) {
    for (std::size_t i = before.size(); i < after.size(); ++i) list.push_back(after[i]);
}

/// Makes the change from `before` to `after` in another scene, as far as that has the lights and objects for it.
Scene withSameChange(Scene scene, const Scene& before, const Scene& after) {
    // A longer list would otherwise differ as a whole, and bring all of this step's values with it.
    Scene grown = before;
    for (Scene* each : {&grown, &scene}) {
        addNewItems(each->lights, before.lights, after.lights);
        addNewItems(each->objects, before.objects, after.objects);
    }
    for (const Override& change : differences(grown, after)) {
        const auto address = findAddress(change.path);
        if (!address || address->existsIn(scene)) applyOverride(scene, change);
    }
    return scene;
}

/// The term whose brightest place is asked for is off until the answer is shown.
void withholdBrightestTerm(Step& step) {
    const auto* key = step.key<PlaceKey>();
    if (!step.question || key == nullptr || key->brightest == Term::None) return;
    const Address term =
        addressOf(key->brightest == Term::Specular ? "shading.terms.specular" : "shading.terms.diffuse");
    setOverride(step.overrides, makeOverride(term, false));
    setOverride(step.question->reveal, makeOverride(term, true));
}

}  // namespace

void addStep(Session& session, Step step, const std::string& lessonTitle, const std::optional<Scene>& shown) {
    const bool first = session.lesson() == nullptr;
    Lesson longer = first ? Lesson{.scene = session.scene()} : *session.lesson();
    giveIds(longer);
    const int index = first ? 0 : session.stepIndex() + 1;
    step.overrides = differences(longer.scene, shown.value_or(session.scene()));
    withholdBrightestTerm(step);
    longer.title = lessonTitle;
    longer.steps.insert(longer.steps.begin() + index, std::move(step));
    giveIds(longer);
    if (!first && longer.coverStep >= index) ++longer.coverStep;
    session.changeLesson(std::move(longer), index, Session::Picture::OfTheStep);
}

void replaceStep(Session& session, Step step, const std::string& lessonTitle, const std::optional<Scene>& shown) {
    if (session.lesson() == nullptr) return;
    const bool wasMatch = session.step()->asks<MatchKey>();
    const Answer answer = wasMatch ? Answer::Hidden : session.answer();
    const bool revealed = answer == Answer::Revealed;
    Lesson updated = *session.lesson();
    Scene scene = shown.value_or(session.scene());
    // The values that were drawn for a try, and the settings that it was checked or came with, are no part of the step.
    if (wasMatch || !session.seed().empty())
        scene = withSameChange(sceneOfStep(updated, session.stepIndex(), answer), session.stepScene(), scene);
    if (step.question && revealed && !step.asks<MatchKey>()) {
        step.question->reveal = differences(sceneOfStep(updated, session.stepIndex()), scene);
    } else {
        step.overrides = differences(updated.scene, scene);
    }
    withholdBrightestTerm(step);
    std::erase_if(step.controls, [&](const std::string& path) { return !addressOf(path).existsIn(scene); });
    updated.title = lessonTitle;
    step.exercise = step.exercise && (revealed || canBeExercise(scene));
    updated.steps[session.stepIndex()] = std::move(step);
    giveIds(updated);
    session.changeLesson(std::move(updated), session.stepIndex(), Session::Picture::OfTheStep);
}

void keepChangesInStep(Session& session) {
    if (session.lesson() != nullptr) replaceStep(session, *session.step(), session.lesson()->title);
}

void keepChangesInAllSteps(Session& session) {
    if (session.lesson() == nullptr) return;
    const Lesson& old = *session.lesson();
    const auto changed = [&](const Scene& scene) {
        return withSameChange(scene, session.stepScene(), session.scene());
    };
    Lesson updated = old;
    updated.scene = changed(old.scene);
    for (int i = 0; i < std::ssize(old.steps); ++i) {
        Step& step = updated.steps[i];
        const Scene shown = changed(sceneOfStep(old, i));
        step.overrides = differences(updated.scene, shown);
        if (step.question) step.question->reveal = differences(shown, changed(sceneOfStep(old, i, Answer::Revealed)));
    }
    session.changeLesson(std::move(updated), session.stepIndex(), Session::Picture::OfTheStep);
}

void removeStep(Session& session, int index) {
    rearrangeSteps(session, [&](std::vector<int>& order) { std::erase(order, index); });
}

void duplicateStep(Session& session, int index) {
    rearrangeSteps(session, [&](std::vector<int>& order) { order.insert(std::ranges::find(order, index), index); });
}

void moveStep(Session& session, int from, int to) {
    rearrangeSteps(session, [&](std::vector<int>& order) {
        if (std::erase(order, from) > 0)
            order.insert(order.begin() + std::clamp<std::ptrdiff_t>(to, 0, std::ssize(order)), from);
    });
}

void copyLesson(Session& session) {
    if (session.lesson() == nullptr) return;
    Lesson copy = *session.lesson();
    copy.title += " (my copy)";
    session.changeLesson(std::move(copy), session.stepIndex(), Session::Picture::AsItIs);
    session.forgetLessonFile();
}

}  // namespace shadelab
