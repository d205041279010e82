#include "exports/bundle.hpp"

#include "base/json.hpp"
#include "lessons/lesson_file.hpp"
#include "support/refusal.hpp"
#include "support/temp_folder.hpp"
#include "world/assets.hpp"

#include <gmock/gmock.h>

namespace shadelab {
namespace {

TEST(Bundle, CarriesAModelWithItsMaterialsAndNoNameOfTheAuthorsFolders) {
    const TempFolder author;
    author.write("secret/paint/a.mtl", "newmtl a\nKd 0 1 0\n");
    author.write("secret/models/a.obj", "mtllib ../paint/a.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    const Json bundle =
        bundleOf(parseLesson(R"({"steps": [{"set": {"objects.0.file": "secret/models/a.obj"}}]})", author.path()));
    EXPECT_THAT(bundle.dump(), testing::Not(testing::HasSubstr("secret")));

    const TempFolder student;
    const Scene scene = sceneOfStep(unpackBundle(bundle, student.path()), 0);
    EXPECT_EQ(pathFromUtf8(scene.objects[0].file), student.path() / "models" / "a.obj");
    EXPECT_EQ(readFile(student.path() / "paint" / "a.mtl", 100), "newmtl a\nKd 0 1 0\n");
}

TEST(Bundle, AFolderHoldsAllThatALessonNeedsAndNoOtherFolderIsWrittenOver) {
    const TempFolder away;
    Warnings warnings;
    {
        const TempFolder author;
        author.write("paint/a.mtl", "newmtl a\nKd 0 1 0\n");
        author.write("models/a.obj", "mtllib ../paint/a.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        const Lesson lesson = parseLesson(
            R"({"steps": [{"notes": "mine"}, {"set": {"objects.0.file": "models/a.obj"}}]})", author.path());
        away.write("taken/thesis.txt", "");
        expectRefusal([&] { saveWithFiles(lesson, away.path() / "taken.json", warnings); }, {"taken", "not empty"});
        const Path saved = saveWithFiles(lesson, away.path() / "week 1.json", warnings);
        EXPECT_EQ(saveWithFiles(loadLesson(saved), saved, warnings), saved) << "a copy can be renewed";
    }
    std::filesystem::rename(away.path() / "week 1", away.path() / "handed on");
    const Lesson lesson = loadLesson(away.path() / "handed on" / "week 1.json");
    EXPECT_EQ(Assets().worldOf(sceneOfStep(lesson, 1)).instances.at(0).material.diffuseColor, dvec3(0, 1, 0));
    EXPECT_EQ(lesson.steps[0].notes, "mine");
    EXPECT_EQ(warnings, Warnings{});
}

TEST(Bundle, WritesNothingOutsideItsFolder) {
    const TempFolder folder;
    for (const std::string& name : {std::string("../out"), std::string("a/../../out"), toUtf8(folder.path() / "out")}) {
        expectRefusal([&] { unpackBundle({{"files", {{name, "QQ=="}}}}, folder.path() / "inside"); }, {"damaged"});
    }
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST(Bundle, CarriesWhatIsHiddenToo) {
    const TempFolder author;
    for (const char* name : {"a.obj", "b.obj"}) author.write(name, "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    const Json bundle = bundleOf(parseLesson(R"({"steps": [{}], "scene": {"layout": "single",
        "objects": [{"file": "a.obj", "visible": false}, {"file": "gone.obj", "visible": false}],
        "views": [{"set": {"objects.0.file": "b.obj"}}]}})",
                                             author.path()));
    EXPECT_TRUE(bundle["files"].contains("./a.obj") && bundle["files"].contains("./b.obj")) << bundle["files"];
}

}  // namespace
}  // namespace shadelab
