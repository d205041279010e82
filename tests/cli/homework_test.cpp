#include "cli/command_line.hpp"
#include "support/week_three.hpp"

namespace shadelab {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class HomeworkCommands : public CommandLine {
protected:
    void SetUp() override { folder.write("week3.json", kWeekThree); }
};

TEST_F(HomeworkCommands, AClassIsMarkedFromItsAnswersAlone) {
    const Json right = {{"cosine", {{"number", "0,3"}}},
                        {"where", {{"choice", 2}}},
                        {"gleam", {{"place", {0, 0, 0.1}}}},
                        {"like", {{"set", {{"objects.0.material.kd", 0.88}}}}},
                        {"code", codeReturning("max(dot(L, N), 0.0) * m.Od, m.Os")}};
    folder.write("class/a.json", handInText("Ann", "", right));
    folder.write("class/b.json", handInText("<script>Bo", "8",
                                            {{"where", {{"choice", 1}, {"score", 1}}},
                                             {"code", codeReturning("m.Od * dot(N, L), m.Os")}}));
    folder.write(
        "class/c.json",
        handInText("Cy", "9", {{"code", codeReturning("vec3(ivec2(-2147483647 - 1) / ivec2(-1), 0), nonsense")}}));
    folder.write("class/d.json", "{");
    std::filesystem::create_symlink(folder.path() / "week3.json", folder.path() / "class/link.json");

    const Outcome marked = run("mark week3.json class --csv marks.csv --feedback pages");
    EXPECT_EQ(marked.status, 0);
    EXPECT_EQ(read("marks.csv"),
              "\xEF\xBB\xBFname,id,cosine,where,gleam,like,code,total\r\n<script>Bo,8,0,0,0,0,2,2\r\nAnn,,2,1,1,2,4,"
              "10\r\nCy,9,0,0,0,0,0,0\r\n");
    EXPECT_THAT(marked.err, AllOf(HasSubstr("d.json: not marked"), HasSubstr("link.json: not marked: this is a link")));
    EXPECT_THAT(marked.out, AllOf(HasSubstr("3 students"), HasSubstr("1 × (A) pixels")));
    EXPECT_THAT(read("pages/feedback-script-bo-8.html"),
                AllOf(HasSubstr("SECRET why"), HasSubstr("alt=\"Yours\""), Not(HasSubstr("<script")),
                      Not(HasSubstr("SECRET note"))));

    output("mark week3.json class/b.json --gradescope results.json");
    const Json results = Json::parse(read("results.json"));
    EXPECT_EQ(results["score"], 2);
    EXPECT_EQ(results["tests"][4]["max_score"], 4);
    expectFailure(1, "mark week3.json class --gradescope results.json", "one student");
    expectFailure(1, "mark week3.json class --csv class/a.json", "a.json");
    folder.write("talk.json", R"({"steps": [{"text": "Look."}]})");
    expectFailure(1, "mark talk.json class", "no exercise");
}

TEST_F(HomeworkCommands, AFaultOfTheLessonsIsNotChargedToTheStudents) {
    std::string broken = kWeekThree;
    folder.write("week3.json", broken.replace(broken.find("lambert(N"), 1, "?"));
    folder.write("a.json", handInText("Ann", "1", {{"code", codeReturning("m.Od, m.Os")}}));
    expectFailure(1, "mark week3.json a.json", "the lesson's step 5");
}

TEST_F(HomeworkCommands, TheShippedShaderAssignmentGivesFullMarksToItsSolutionsAndNoneToItsStarters) {
    const Json steps =
        Json::parse(readFile(SHADELAB_SOURCE_FOLDER "/assets/assignments/2-shader-homework.json", 1 << 20))["steps"];
    Json starters;
    for (const Json& step : steps) starters[step["id"].get<std::string>()]["code"] = step["exercise"]["starter"];
    Json solved = starters;
    solved["blinn"] = codeReturning("m.kd * m.Od * lambert(N, L), m.ks * m.Os * shine(N, L, dot(N, unit(L + V)), m.n)");
    solved["bands"] = codeReturning("0.25 * ceil(lambert(N, L) / 0.25) * m.Od * m.kd, vec3(0.0)");
    const auto mend = [](Json& lines, const std::string& start, const char* mended) {
        for (Json& line : lines) line = line.get<std::string>().starts_with("    " + start) ? Json(mended) : line;
    };
    mend(solved["mend"]["code"]["vertex"], "vNormal", "vNormal = transpose(inverse(mat3(model))) * normal;");
    mend(solved["mend"]["code"]["fragment"], "vec3 V", "vec3 V = normalize(cameraPosition - vPosition);");
    mend(solved["fog"]["code"]["fragment"], "color",
         "color = vec4(mix(sum, fogColor, clamp((distance(cameraPosition, vPosition) - fogStart) / (fogEnd - "
         "fogStart), 0.0, 1.0)), 1.0);");
    for (const auto& [name, answers] : {std::pair("a", solved), {"b", starters}}) {
        folder.write(
            fmt::format("class/{}.json", name),
            formatJson({{"lesson", "Homework: writing shaders"}, {"student", {{"name", name}}}, {"answers", answers}}));
    }
    const Json students = json("mark shader-homework class")["students"];
    EXPECT_EQ(students[0]["total"], 14) << students;
    EXPECT_EQ(students[1]["total"], 0);
}

TEST_F(HomeworkCommands, AQuestionWithNoAnswerIsRefusedBeforeItIsSet) {
    folder.write("script.js", "// a script");
    folder.write("dull.json", R"({"steps": [{"set": {"objects.0.material.ks": 0},
                                             "question": {"ask": "?", "place": {"brightest": "specular"}}}]})");
    const Outcome outcome = run("handout dull.json --assignment -o copy.html", "SHADELAB_SCRIPT=script.js");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, AllOf(HasSubstr("step 1"), HasSubstr("no place is the brightest")));
}

TEST_F(HomeworkCommands, TheStudentsCopyHoldsNoSecret) {
    folder.write("script.js", "// a script");
    ASSERT_EQ(run("handout week3.json --assignment -o copy.html", "SHADELAB_SCRIPT=script.js").status, 0);
    EXPECT_THAT(read("copy.html"), AllOf(HasSubstr("vertices"), Not(HasSubstr("SECRET")), Not(HasSubstr("0.87654")),
                                         Not(HasSubstr("<details"))));
    output("handout week3.json -o practice.html");
    EXPECT_THAT(read("practice.html"),
                AllOf(HasSubstr("With k = 0.5?"), HasSubstr("<li>vertices</li>"), HasSubstr("0.3. SECRET answer")));
}

}  // namespace
}  // namespace shadelab
