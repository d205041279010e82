// What is given to a question in practice is kept, with its values and its mark.

#include "session/authoring.hpp"
#include "session/editing.hpp"
#include "session/visit.hpp"
#include "support/temp_folder.hpp"
#include "support/visitor.hpp"
#include "support/week_three.hpp"

#include <gmock/gmock.h>

namespace shadelab {
namespace {

constexpr int kNumber = 1, kChoice = 2, kPlace = 3, kMatch = 4;

class Practice : public testing::Test {
protected:
    static void check(Visitor& visitor, const Reply& reply = {}) {
        if (!reply.empty()) visitor.lab.session.respond(reply);
        visitor.lab.session.next();
        visitor.settle();
    }
    /// Until the values are not the lesson's own, which a draw may give.
    static void drawNewValues(Visitor& visitor) {
        while (kdOf(visitor) == 0.5) visitor.lab.session.tryAgain();
        visitor.settle();
    }
    static void setKd(Visitor& visitor, double kd) {
        setValue(visitor.lab, addressOf("objects.0.material.kd"), kd);
        visitor.settle();
    }
    static double kdOf(const Visitor& visitor) { return visitor.lab.scene().objects[0].material.kd.value_or(0); }
    /// -1 while there is no mark.
    static double shareOf(const Visitor& visitor) { return visitor.lab.judgement().value_or(Judgement{-1}).share; }

    Lesson lesson = parseLesson(kWeekThree, {});
    TempFolder folder;
    Visitor first{folder.path()};
    Visitor second{folder.path()};
};

TEST_F(Practice, AnAnswerThatIsNotYetCheckedComesBackOpen) {
    for (const auto& [step, reply] : {std::pair(kNumber, Reply{"3/"}), {kPlace, {.place = dvec3(0.5, 0, 0.25)}}}) {
        first.open(lesson, step);
        first.lab.session.respond(reply);
        second.open(lesson, step);
        EXPECT_EQ(second.lab.session.reply(), reply);
        EXPECT_TRUE(second.lab.asking());
    }
    EXPECT_TRUE(second.lab.inspection.anchor) << "the mark shows in the picture";
    first.goTo(kMatch);
    setKd(first, 0.7);
    second.goTo(kMatch);
    EXPECT_EQ(kdOf(second), 0.7);
    EXPECT_TRUE(second.lab.asking());
    second.goTo(kMatch);
    first.settle();
    EXPECT_EQ(kdOf(first), 0.5) << "Reset starts a match over";
}

TEST_F(Practice, EachKindComesBackWithItsMark) {
    first.open(lesson, kNumber);
    check(first, {"3/10"});
    first.goTo(kChoice);
    check(first, {.choice = 0});
    first.goTo(kPlace);
    check(first, {.place = dvec3(0.1, 0, 0)});
    first.goTo(kMatch);
    setKd(first, 0.87);
    check(first);
    setKd(first, 0.1);

    second.open(lesson, kMatch);
    EXPECT_EQ(kdOf(second), 0.87) << "as it was when it was checked";
    for (const double share : {1, 1, 0, 1}) {
        EXPECT_EQ(shareOf(second), share) << second.lab.session.stepIndex();
        second.lab.back();
        second.settle();
    }
    EXPECT_TRUE(second.lab.atStart());
    second.goTo(kNumber);
    EXPECT_EQ(second.lab.session.checkedReply().number, "3/10") << "Reset drops no answer";
}

TEST_F(Practice, NewNumbersComeBackWithWhatWasTypedForThem) {
    first.open(lesson, kNumber);
    check(first, {"0.3"});
    drawNewValues(first);
    first.lab.session.respond({fmt::format("{}", 0.6 * kdOf(first))});
    second.open(lesson, kNumber);
    EXPECT_EQ(second.lab.words().question.value_or(Question{}).ask, fmt::format("With k = {}?", kdOf(first)));
    check(second);
    EXPECT_EQ(shareOf(second), 1);
}

TEST_F(Practice, AnAnswerThatWasOnlyRevealedIsAskedAgain) {
    first.open(lesson, kChoice);
    check(first);
    second.open(lesson, kChoice);
    EXPECT_TRUE(second.lab.asking());
    EXPECT_THAT(first.store.recordsOf(RecordKind::Reply), testing::IsEmpty());
}

TEST_F(Practice, ATabThatShowsTheQuestionFollowsTheOther) {
    first.open(lesson, kChoice);
    second.open(lesson, kChoice);
    check(first, {.choice = 1});
    second.settle();
    EXPECT_EQ(shareOf(second), 1);
    second.lab.session.undo();
    second.settle();
    first.settle();
    EXPECT_EQ(shareOf(first), 1);
    second.lab.session.tryAgain();
    first.settle();
    EXPECT_TRUE(first.lab.asking());
}

TEST_F(Practice, UndoTakesBackATryAgainAndLosesNoAnswerOnItsWay) {
    first.open(lesson, kNumber);
    check(first, {"0.3"});
    first.lab.session.tryAgain();
    first.lab.session.undo();
    first.settle();
    first.goTo(kPlace);
    first.lab.session.respond({.place = dvec3(0)});
    first.goTo(kMatch);
    for (int i = 0; i < 2; ++i) {
        first.lab.session.undo();
        first.settle();
    }
    second.open(lesson, kNumber);
    EXPECT_EQ(shareOf(second), 1);
    second.goTo(kPlace);
    EXPECT_EQ(second.lab.session.reply().place, dvec3(0));
}

TEST_F(Practice, AReloadKeepsTheMarkAndThePictureAsItWasLeft) {
    first.open(lesson, kNumber);
    drawNewValues(first);
    check(first, {fmt::format("{}", 0.6 * kdOf(first))});
    const std::string checked = formatVisit(first.lab);
    first.edit([](Scene& scene) { scene.ambient = dvec3(0.7); });
    second.open(parseVisit(second.store, formatVisit(first.lab)).opened);
    EXPECT_EQ(second.lab.scene(), first.lab.scene());
    EXPECT_EQ(shareOf(second), 1);

    first.lab.session.tryAgain();
    first.lab.session.respond({"1/"});
    second.open(parseVisit(second.store, checked).opened);
    EXPECT_EQ(second.lab.session.attempt(), first.lab.session.attempt()) << "going back brings no older answer";
    EXPECT_TRUE(second.lab.asking());
}

TEST_F(Practice, ALinkHasTheSendersNumbersAndLeavesTheReadersAnswer) {
    first.open(lesson, kNumber);
    check(first, {"0.3"});
    const TempFolder elsewhere;
    Visitor sender(elsewhere.path());
    sender.open(lesson, kNumber);
    drawNewValues(sender);
    first.open(parseLink(formatLink(sender.lab), {}).opened);
    EXPECT_EQ(first.lab.words().question, sender.lab.words().question);
    EXPECT_TRUE(first.lab.session.reply().empty());
    second.open(parseVisit(second.store, formatVisit(first.lab)).opened);
    EXPECT_EQ(second.lab.words().question, sender.lab.words().question) << "after a reload too";
    first.open(lesson, kNumber);
    EXPECT_EQ(shareOf(first), 1);
}

TEST_F(Practice, AClassIsAskedAfresh) {
    first.open(lesson, kChoice);
    check(first, {.choice = 1});
    first.goTo(kMatch);
    setKd(first, 0.87);
    check(first);
    first.lab.session.setPresenting(true);
    EXPECT_TRUE(first.lab.asking());
    EXPECT_EQ(kdOf(first), 0.5);
    setKd(first, 0.2);
    check(first);
    first.lab.back();
    EXPECT_TRUE(first.lab.asking());
    first.goTo(kChoice);
    EXPECT_TRUE(first.lab.asking());
    first.lab.session.setPresenting(false);
    first.settle();
    EXPECT_EQ(shareOf(first), 1);
    for (const int step : {kChoice, kMatch}) {
        second.open(lesson, step);
        EXPECT_EQ(shareOf(second), 1) << step;
    }
}

TEST_F(Practice, ACorrectedLessonKeepsAnAnswerUnlessItsQuestionIsAnother) {
    first.open(lesson, kChoice);
    check(first, {.choice = 1});
    Question question = lesson.steps[kChoice - 1].question.value_or(Question{});
    question.answer = "Because.";
    lesson.steps[kChoice - 1].question = question;
    second.open(lesson, kChoice);
    EXPECT_EQ(shareOf(second), 1);
    std::ranges::reverse(std::get<ChoiceKey>(question.key).options);
    lesson.steps[kChoice - 1].question = question;
    second.open(lesson, kChoice);
    EXPECT_TRUE(second.lab.asking());
}

TEST_F(Practice, AnAuthorsOwnTriesAreNoPartOfTheLesson) {
    second.open(lesson, kMatch);
    setKd(second, 0.87);
    first.open(openLesson(lesson, folder.write("week3.json", kWeekThree)));
    drawNewValues(first);
    for (const int step : {kMatch, kNumber}) {
        first.goTo(step);
        EXPECT_NE(kdOf(first), 0.5);
        EXPECT_FALSE(first.lab.session.sceneUnsaved());
        first.edit([](Scene& scene) { scene.ambient = dvec3(0.7); });
        keepChangesInStep(first.lab.session);
        Scene expected = sceneOfStep(lesson, step - 1);
        expected.ambient = dvec3(0.7);
        EXPECT_EQ(sceneOfStep(*first.lab.session.lesson(), step - 1), expected);
    }
}

TEST_F(Practice, NorIsAMatchThatWasJustChecked) {
    first.open(openLesson(lesson, folder.write("week3.json", kWeekThree)));
    first.goTo(kMatch);
    setKd(first, 0.87);
    check(first);
    EXPECT_FALSE(first.lab.session.sceneUnsaved());
    keepChangesInStep(first.lab.session);
    EXPECT_EQ(first.lab.scene(), sceneOfStep(lesson, kMatch - 1));
}

TEST_F(Practice, ADamagedRecordIsPassedOver) {
    first.open(lesson, kMatch);
    setKd(first, 0.7);
    const Item item = first.store.recordsOf(RecordKind::Reply).at(0).item;
    for (const char* text :
         {"[", R"({"version": 1, "seed": 3, "checked": "yes", "answer": {"set": {"objects.0.material.kd": -4}}})"}) {
        first.store.clear();
        first.store.add(item, text);
        second.open(lesson, kMatch);
        EXPECT_EQ(second.lab.scene(), sceneOfStep(lesson, kMatch - 1));
    }
}

}  // namespace
}  // namespace shadelab
