#include "exports/bundle.hpp"

#include "lessons/lesson_file.hpp"
#include "support/refusal.hpp"
#include "support/temp_folder.hpp"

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

TEST(Bundle, WritesNothingOutsideItsFolder) {
    const TempFolder folder;
    for (const std::string& name : {std::string("../out"), std::string("a/../../out"), toUtf8(folder.path() / "out")}) {
        expectRefusal([&] { unpackBundle({{"files", {{name, "QQ=="}}}}, folder.path() / "inside"); }, {"damaged"});
    }
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

}  // namespace
}  // namespace shadelab
