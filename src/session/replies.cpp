#include "session/replies.hpp"

#include "base/error.hpp"
#include "base/json.hpp"
#include "homework/typed_number.hpp"
#include "session/lesson_progress.hpp"

namespace shadelab {
namespace {

constexpr int kReplyVersion = 1;

/// The student's own has no id.
Item assignmentItem(const Lesson& lesson, const std::string& id) {
    return {RecordKind::Reply, contentHash(contentHash(lesson.title) + id)};
}

Item fileItem(const Lesson& lesson) {
    return {RecordKind::Reply, assignmentItem(lesson, "").id + "-file"};
}

std::string hashOf(HandIn handIn) {
    handIn.saved = 0;
    return contentHash(formatHandIn(handIn));
}

/// In practice it is found as the step's code is. A question that has been rewritten is another.
Item attemptItem(const Lesson& lesson, int index) {
    if (lesson.isStudentsCopy()) return assignmentItem(lesson, idOfStep(lesson, index));
    std::string facts = codeItem(lesson, index).id;
    if (isBuiltIn(lesson)) return {RecordKind::Reply, facts};
    const Question question = lesson.steps[index].question.value_or(Question{});
    facts += contentHash(question.ask) + std::to_string(question.key.index());
    if (const auto* choices = std::get_if<ChoiceKey>(&question.key)) {
        for (const ChoiceKey::Option& option : choices->options) facts += contentHash(option.text);
    }
    return {RecordKind::Reply, contentHash(facts)};
}

/// What is damaged, or from a later release, is passed over.
Json newestOf(const Store& store, const Item& item) {
    for (const Record& record : store.versionsOf(item)) {
        Json json = Json::parse(record.text, nullptr, false);
        if (json.is_object() && json["version"] == kReplyVersion) return json;
    }
    return Json::object();
}

/// Null leaves no record.
void replace(Store& store, const Item& item, Json json) {
    const std::vector<Record> older = store.versionsOf(item);
    if (!json.is_null()) {
        json["version"] = kReplyVersion;
        store.add(item, compactJson(json));
    }
    for (const Record& record : older) store.remove(record.key);
}

std::string seedOf(const Student& student, const Step& step) {
    return step.varies() ? student.seed() : "";
}

}  // namespace

Attempt keptAttempt(const Store& store, const Lesson& lesson, int step) {
    Json json = newestOf(store, attemptItem(lesson, step));
    Attempt kept{replyFromJson(json["answer"]), json["seed"].is_string() ? json["seed"].get<std::string>() : "",
                 json["checked"] == true};
    if (!lesson.isStudentsCopy()) return kept;
    const std::string seed = seedOf(keptStudent(store, lesson), lesson.steps[step]);
    return {kept.seed == seed ? kept.reply : Reply{}, seed};
}

void keepAttempt(Store& store, const Lesson& lesson, int step, const Attempt& attempt) {
    const Json json{{"answer", toJson(attempt.reply)}, {"seed", attempt.seed}, {"checked", attempt.checked}};
    replace(store, attemptItem(lesson, step), attempt == Attempt{} ? Json() : json);
}

std::string versionOfAttempt(const Store& store, const Lesson& lesson, int step) {
    const std::vector<Record> versions = store.versionsOf(attemptItem(lesson, step));
    return versions.empty() ? "" : versions.front().key;
}

Student keptStudent(const Store& store, const Lesson& lesson) {
    Json json = newestOf(store, assignmentItem(lesson, ""));
    return json["name"].is_string() && json["id"].is_string() ? Student{json["name"], json["id"]} : Student{};
}

void keepStudent(Store& store, const Lesson& lesson, const Student& student) {
    replace(store, assignmentItem(lesson, ""), {{"name", student.name}, {"id", student.id}});
}

HandIn keptHandIn(const Store& store, const Lesson& lesson) {
    HandIn handIn{lesson.title, keptStudent(store, lesson)};
    for (const int step : markedStepsOf(lesson)) {
        if (const Reply reply = keptAttempt(store, lesson, step).reply; !reply.empty())
            handIn.answers[idOfStep(lesson, step)] = reply;
    }
    return handIn;
}

void keepHandIn(Store& store, const Lesson& lesson, const HandIn& handIn) {
    keepStudent(store, lesson, handIn.student);
    for (const int step : markedStepsOf(lesson))
        keepAttempt(store, lesson, step, {handIn.answerTo(lesson, step), seedOf(handIn.student, lesson.steps[step])});
}

void noteHandInFile(Store& store, const Lesson& lesson, const HandIn& handIn, const std::string& name) {
    replace(store, fileItem(lesson), {{"file", name}, {"hash", hashOf(handIn)}});
}

std::optional<HandInFile> lastHandInFile(const Store& store, const Lesson& lesson, const HandIn& now) {
    Json json = newestOf(store, fileItem(lesson));
    return json["file"].is_string() ? std::optional(HandInFile{json["file"], json["hash"] != hashOf(now)})
                                    : std::nullopt;
}

std::vector<int> openStepsOf(const HandIn& handIn, const Lesson& lesson) {
    std::vector<int> steps = markedStepsOf(lesson);
    std::erase_if(steps, [&](int step) {
        const Reply reply = handIn.answerTo(lesson, step);
        if (lesson.steps[step].asks<NumberKey>()) return faultInNumber(reply.number).empty();
        return !reply.empty() && reply.damage.empty();
    });
    return steps;
}

}  // namespace shadelab
