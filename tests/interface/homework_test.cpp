#include "interface/driver.hpp"
#include "lessons/lesson_file.hpp"
#include "scene/scene_file.hpp"
#include "support/week_three.hpp"

#include <gmock/gmock.h>

namespace shadelab {
namespace {

using testing::HasSubstr;

class HomeworkInTheWindow : public testing::Test, public Driver {
protected:
    double share() const { return lab().judgement().value_or(Judgement{-1}).share; }
    void goTo(int step) {
        while (session().stepIndex() < step) click("Next step");
    }
    void fill(const std::string& field, const std::string& text) {
        click(field);
        press('A', GLFW_MOD_CONTROL);
        type(text);
    }
};

TEST_F(HomeworkInTheWindow, InPracticeAnAnswerIsMarkedAtOnceAndThenProved) {
    start("week3.json", kWeekThree);
    EXPECT_FALSE(lab().inspection.tab) << "the probe's sheet has the answer on it";
    fill("Your answer", "3/10");
    press(GLFW_KEY_ENTER);
    EXPECT_EQ(share(), 1);
    EXPECT_EQ(lab().inspection.tab, InspectorTab::Probe);
    std::set<std::string> asked;
    for (int i = 0; i < 6; ++i) {
        click("Try again");
        asked.insert(lab().words().question.value_or(Question{}).ask);
        click("Next step");
    }
    EXPECT_GT(asked.size(), 1U);

    goTo(1);
    click("choice A");
    EXPECT_EQ(share(), 0);
    goTo(2);
    press(GLFW_KEY_LEFT, GLFW_MOD_SHIFT);
    click("Check");
    EXPECT_EQ(share(), 1);
}

TEST_F(HomeworkInTheWindow, PresentedAQuestionWaitsToBeRevealed) {
    start("week3.json", kWeekThree);
    goTo(1);
    press(GLFW_KEY_F5);
    click("choice B");
    EXPECT_TRUE(session().awaitsAnswer());
    press(GLFW_KEY_PAGE_DOWN);
    EXPECT_THAT(lab().words().question.value_or(Question{}).answer, HasSubstr("vertices"));
}

TEST_F(HomeworkInTheWindow, UpdatingAStepThatWasJustAnsweredChangesNothingOfIt) {
    const Lesson before = builtInLesson("equation-homework");
    start("copy.json", formatLesson(before, {}));
    for (const int step : markedStepsOf(before)) {
        if (!before.steps[step].hasKey()) continue;
        goTo(step);
        clickAll({"Next step", "Edit this step…", "Update"});
        for (const Answer answer : {Answer::Hidden, Answer::Revealed})
            EXPECT_EQ(sceneOfStep(*session().lesson(), step, answer), sceneOfStep(before, step, answer)) << step;
        EXPECT_EQ(session().step()->probe, before.steps[step].probe) << step;
    }
}

TEST_F(HomeworkInTheWindow, TheDialogBuildsAMatchAndSaysWhatItLacks) {
    start({.scene = Scene{}});
    chooseFromMenu("Lessons", "Add this state as a step");
    clickAll({"Kind of question", "option Match the picture"});
    fill("step question", "Match it.");
    click("Add");
    EXPECT_TRUE(shows("refusal"));
    fill("control search", "material.kd");
    clickAll({"Add a control…", "add objects.0.material.kd", "Add"});
    ASSERT_NE(session().step(), nullptr);
    EXPECT_TRUE(session().step()->asks<MatchKey>());
    EXPECT_NE(lab().loaded().views.front().world.instances[0].material.kd,
              lab().loaded().views.back().world.instances[0].material.kd);
}

TEST_F(HomeworkInTheWindow, ADroppedFolderIsMarkedAndAHandInIsLookedAtWithoutBeingKept) {
    start("week3.json", kWeekThree);
    folder.write("class/a.json",
                 handInText("Ann ##1", "1", {{"where", {{"choice", 2}}}, {"code", codeReturning("m.Od, m.Os")}}));
    post(Input::Drop{{folder.path() / "class"}, centerOf("picture")});
    finishTask();
    click("Save the marks");
    fill("file name", toUtf8(folder.path() / "marks.csv"));
    press(GLFW_KEY_ENTER);
    EXPECT_THAT(readFile(folder.path() / "marks.csv", 1000), HasSubstr("Ann ##1,1,0,1,0,0,2,3"));

    click("look at 1");
    goTo(1);
    EXPECT_EQ(share(), 1);
    goTo(4);
    EXPECT_THAT(lab().scene().shading.code, HasSubstr("m.Od, m.Os"));
    click("Stop looking");
    EXPECT_THAT(lab().scene().shading.code, HasSubstr("vec3(0.0), vec3(0.0)"));
    EXPECT_FALSE(session().unsaved());
}

}  // namespace
}  // namespace shadelab
