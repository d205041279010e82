#include "session/editing.hpp"
#include "lessons/lesson_file.hpp"
#include "scene/baking.hpp"
#include "scene/comparisons.hpp"
#include "scene/material_presets.hpp"
#include "scene/queries.hpp"
#include "scene/scene_file.hpp"
#include "session/camera_moves.hpp"
#include "session/own_reflection.hpp"
#include "support/scenes.hpp"
#include "support/temp_folder.hpp"

#include <gmock/gmock.h>

namespace shadelab {
namespace {

using testing::ElementsAre;

/// An edit changes what it is about, and nothing beside it.
class Editing : public testing::Test {
protected:
    void open(Opened opened) {
        lab.open(std::move(opened));
        lab.refresh({300, 100});
    }
    Scene sceneOfView(int view) const { return layOut(lab.scene(), {1, 1}).at(view).scene; }

    TempFolder storeFolder;
    Store store{storeFolder.path()};
    WorkingCopy work{store};
    Assets assets;
    Lab lab{{}, assets, &work};
};

TEST_F(Editing, AStepThatShowsCodeKeepsWhatIsTypedButResetShowsItsOwn) {
    open(openLesson(builtInLesson("gamma-and-filtering"), {}));
    lab.session.goToStep(2);
    lab.session.edit([](Scene& scene) { scene.shading.code = "mine"; });
    lab.session.goToStep(3);
    lab.session.goToStep(2);
    EXPECT_EQ(lab.scene().shading.code, "mine");
    lab.session.goToStep(2);
    EXPECT_FALSE(lab.session.stepChanged());
}

TEST_F(Editing, GoldStaysGoldUnderGgxAndAFirstSkyShowsItsHorizon) {
    open({.scene = startupScene()});
    const auto use = [this](std::string_view id) {
        const auto presets = materialPresets(lab.scene());
        usePreset(lab, static_cast<int>(std::ranges::find(presets, id, &MaterialPreset::id) - presets.begin()));
    };
    use("gold");
    setValue(lab, addressOf("shading.reflection"), static_cast<int>(Reflection::Ggx));
    setValue(lab, addressOf("environment.image"), std::string("day"));
    EXPECT_EQ(lab.scene().objects[0].material.metallic, 1);
    EXPECT_EQ(lab.scene().objects[0].material.diffuseColor, dvec3(0.944, 0.776, 0.373)) << "the published, linear one";
    const Camera& camera = lab.scene().camera;
    EXPECT_LT(glm::degrees(std::asin(unit(camera.position - camera.target).y)), camera.fov / 2);

    use(kGlassPreset);
    EXPECT_EQ(lab.scene().objects[0].material.transmission, 1);
    EXPECT_EQ(lab.scene().objects[0].material.diffuseColor, dvec3(0));
}

TEST_F(Editing, RasterizedGlassGetsASkyToShow) {
    for (const std::string method : {"none", "whitted"}) {
        open({.scene = with({}, {"tracing.method=" + method})});
        const auto presets = materialPresets(lab.scene());
        usePreset(lab,
                  static_cast<int>(std::ranges::find(presets, kGlassPreset, &MaterialPreset::id) - presets.begin()));
        EXPECT_EQ(hasEnvironment(lab.scene()), method == "none");
    }
    open({.scene = Scene{}});
    setValue(lab, addressOf("objects.0.material.mirror"), 0.2);
    EXPECT_TRUE(hasEnvironment(lab.scene())) << "and so does a mirror that a slider makes";
    lab.edit([](Scene& scene) { scene.environment = {}; });
    setValue(lab, addressOf("objects.0.material.mirror"), 0.3);
    EXPECT_FALSE(hasEnvironment(lab.scene())) << "one that was taken away stays away";
}

TEST_F(Editing, APairsExerciseOpensOnTheStageToEdit) {
    open(openLesson(builtInLesson("build-a-pair"), {}));
    for (int step = 0; step < 5; ++step) {
        lab.session.goToStep(step);
        lab.refresh(lab.loaded().size);
        EXPECT_EQ(lab.inspection.pairPage, step < 3 ? PairPage::Vertex : PairPage::Fragment) << step;
    }
}

TEST_F(Editing, TypingChangesOneOfTheShadersThatAreCompared) {
    Scene scene = with({}, {"shading.reflection=custom"});
    showSweeps(scene, std::array{parseSweep("shading.shader=toon,phong", {})});
    open({.scene = scene});
    lab.selection.chooseView(1);
    setOwnCode(lab, "mine");
    EXPECT_EQ(sceneOfView(0).shading.code, "");
    EXPECT_EQ(sceneOfView(1).shading.code, "mine");
}

TEST_F(Editing, AnAnimationLeavesNoValueBehind) {
    open({.scene = startupScene()});
    animateValue(lab, addressOf("objects.0.material.ka"));
    tick(lab.session, 0.2);
    ASSERT_NE(lab.scene(), startupScene());
    stopTween(lab.session);
    EXPECT_EQ(lab.scene(), startupScene());

    animateValue(lab, addressOf("lights.0.intensity"));
    removeItem(lab, ItemList::Lights);
    tick(lab.session, 0.2);
    EXPECT_THAT(lab.scene().lights, ElementsAre(startupScene().lights.at(1)));
}

TEST_F(Editing, AViewsLabelFollowsTheValueThatChanged) {
    const Override shading{"shading.model", "\"phong\""};
    const Override reflection{"shading.reflection", "\"phong\""};
    View view{"Phong shading, Phong", {shading, reflection}};
    changeInView(view, reflection, {reflection.path, "\"ggx\""});
    changeInView(view, shading, {shading.path, "\"flat\""});
    EXPECT_EQ(view.label, "Flat shading, GGX");
}

TEST_F(Editing, ComparingStopsForOneKeyOfAGroup) {
    Scene scene = sceneOf(R"({"views": [{"set": {"shading.terms": {"diffuse": false, "ambient": false}}}, {}]})");
    stopComparing(scene, "shading.terms.diffuse");
    EXPECT_THAT(viewsOverriding(scene, "shading.terms.diffuse"), ElementsAre());
    EXPECT_THAT(viewsOverriding(scene, "shading.terms.ambient"), ElementsAre(0));
}

TEST_F(Editing, TracingEndsAComparisonOfShadingModels) {
    open({.scene = startupScene()});
    setValue(lab, addressOf("tracing.method"), static_cast<int>(TraceMethod::Whitted));
    EXPECT_THAT(lab.scene().views, ElementsAre());
}

TEST_F(Editing, ABakeKeepsThePlacesOfTheObjectsThatRemain) {
    Scene scene = with({}, {"tracing.method=baked", R"(objects.1={"position": [3, 0, 0]})"});
    scene.tracing.bakedWith = bakeRecordOf(scene);
    removeItem(scene, ItemList::Objects, 0);
    EXPECT_EQ(sceneAsBaked(scene).objects.at(0).position, dvec3(3, 0, 0));
}

TEST_F(Editing, FramingMovesTheCameraThatAViewHasForItself) {
    open({.scene = sceneOf(R"({"views": [{"set": {"camera.target": [9, 9, 0]}}, {}]})")});
    lab.selection.chooseView(0);
    frameAll(lab);
    EXPECT_LT(glm::length(sceneOfView(0).camera.target), 1e-6);
}

TEST(Motion, ATweenRepeatsWithTheTurntable) {
    const Motion motion = Motion{.turntable = true, .tween = Tween{"lights.0.intensity", {1}, {2}}}.looping();
    Scene scene;
    advance(scene, motion, 0, motion.period());
    EXPECT_NEAR(scene.lights[0].intensity, 1, 1e-9);
}

}  // namespace
}  // namespace shadelab
