#include "interface/driver.hpp"
#include "lessons/lesson_file.hpp"

#include <gmock/gmock.h>

namespace shadelab {
namespace {

using testing::HasSubstr;

class Reading : public testing::Test, public Driver {};

TEST_F(Reading, ItsNumbersFollowTheProbeAndTheScene) {
    start("read.json", R"({"scene": {"camera": {"position": [0, 0, 5]}, "objects": [{"mesh": "quad"}],
                                     "lights": [{"position": [3, 0, 4]}]},
                           "steps": [{"probe": {"point": [0, 0, 0]}, "controls": ["lights.0.type"],
                                      "reading": ["$$d = {{distance}}$$", "Its **albedo**."]}]})");
    press('E');
    EXPECT_THAT(lab().reading(), testing::ContainsRegex("d = (5|5.00[0-9]|4.99[0-9])[$]"));
    const std::string before = lab().reading();
    press(GLFW_KEY_RIGHT, GLFW_MOD_SHIFT);
    EXPECT_NE(lab().reading(), before);
    clickAll({"Its terms…", "Albedo"});
    EXPECT_TRUE(shows("Search"));
}

TEST_F(Reading, WhereOnlyOneSideFitsItStaysBeforeADiagramButNotBeforeAnEditor) {
    screen.size = {900, 600};
    start("read.json", R"({"steps": [{"reading": "One.", "probe": {"point": [0, 0, 1]},
                                      "question": {"ask": "?", "number": {"value": 1}}},
                                     {"reading": "Two.", "plot": "lobe"},
                                     {"reading": "Three.", "exercise": {"starter": "//", "reference": "lambert"}}]})");
    press('E');
    for (int i = 0; i < 2; ++i) {
        click("Next step");
        EXPECT_TRUE(shows("Its terms…"));
    }
    press('E');
    EXPECT_EQ(lab().inspection.tab, InspectorTab::Plots);
    press('E');
    click("Next step");
    EXPECT_EQ(lab().inspection.tab, InspectorTab::Shader);
}

TEST_F(Reading, ASearchFindsAStepByAWordOfItsReading) {
    start(openLesson(builtInLesson("lambert"), {}));
    press('K');
    type("KAJIYA");
    click("go to 1");
    EXPECT_EQ(session().step()->title, "The rendering equation");
}

TEST_F(Reading, AnUnknownCommandIsNamed) {
    start("odd.json", R"({"steps": [{"text": "$\\oint x$"}]})");
    ASSERT_FALSE(lab().notices.all().empty());
    EXPECT_THAT(lab().notices.all().back().text, HasSubstr("\\oint"));
}

}  // namespace
}  // namespace shadelab
