#include "session/own_reflection.hpp"

#include "base/resources.hpp"
#include "scene/comparisons.hpp"
#include "scene/edits.hpp"
#include "scene/overrides.hpp"

#include <algorithm>
#include <utility>

namespace shadelab {
namespace {

bool isCustom(const LoadedView& view) {
    return view.scene.shading.reflection == Reflection::Custom;
}

std::string starterCode(std::string_view name) {
    return std::string(resource(fmt::format("shaders/starters/{}.glsl", name)));
}

/// Its key below "mistakes".
std::optional<std::string> mistakeOnShow(const Lab& lab) {
    for (const LoadedView& view : lab.loaded().views) {
        for (const std::string& key : keysBelow("mistakes")) {
            // A normal map is read before the function is called.
            if (key == "flipped_green" || key == "srgb_normal_map") continue;
            if (addressOf("mistakes." + key).get(view.scene) == Value(true)) return key;
        }
    }
    return std::nullopt;
}

void handOverMistake(Scene& scene, const std::string& key) {
    scene.mistakes = {};
    scene.shading.reflection = Reflection::Phong;
    if (scene.shading.code.empty()) scene.shading.code = starterCode(key);
    showCustomBesideBuiltIn(scene);
    scene.views.front().label = "Expected";
    // The others are all in the code. This one is what the function is given.
    if (const Address address = addressOf("mistakes.no_renormalization"); address.path().ends_with(key)) {
        scene.views.back().overrides.push_back(makeOverride(address, true));
    }
}

std::string codeAtFirst(const Lab& lab) {
    if (!inExercise(lab)) return starterCode("blank");
    return layOut(sceneOfStep(*lab.session.lesson(), lab.session.stepIndex()), {1, 1}).back().scene.shading.code;
}

void offer(Lab& lab, CodeOffer offered) {
    const LoadedView* view = ownReflectionView(lab);
    const std::string& code = (view != nullptr ? view->scene : lab.scene()).shading.code;
    lab.inspection.offer = std::move(offered);
    if (view == nullptr || code.empty() || code == codeAtFirst(lab)) return acceptOffer(lab);
    lab.inspection.open(InspectorTab::Shader);
}

}  // namespace

bool inExercise(const Lab& lab) {
    return lab.session.step() != nullptr && lab.session.step()->exercise && isCustom(lab.loaded().views.back());
}

const LoadedView* ownReflectionView(const Lab& lab) {
    if (inExercise(lab)) return &lab.loaded().views.back();
    const auto first = std::ranges::find_if(lab.loaded().views, isCustom);
    return isCustom(lab.view()) ? &lab.view() : first != lab.loaded().views.end() ? &*first : nullptr;
}

const LoadedView* referenceView(const Lab& lab) {
    const std::vector<LoadedView>& views = lab.loaded().views;
    if (inExercise(lab) && views.size() > 1) return &views.front();
    const auto first = std::ranges::find_if_not(views, isCustom);
    return first != views.end() ? &*first : nullptr;
}

bool hasMistakeToMend(const Lab& lab) {
    return ownReflectionView(lab) == nullptr && mistakeOnShow(lab);
}

void startOwnReflection(Lab& lab) {
    const bool blank = ownReflectionView(lab) == nullptr;
    const auto mistake = blank ? mistakeOnShow(lab) : std::nullopt;
    lab.session.countAsSaved(starterCode(mistake.value_or("blank")));
    lab.edit([&](Scene& scene) {
        if (mistake) return handOverMistake(scene, *mistake);
        if (blank && scene.shading.code.empty() && scene.shading.shader == Shading{}.shader)
            scene.shading.code = starterCode("blank");
        showCustomBesideBuiltIn(scene);
    });
    lab.inspection.open(InspectorTab::Shader);
}

void setOwnCode(Lab& lab, const std::string& code) {
    const LoadedView* view = ownReflectionView(lab);
    if (view == nullptr) return;
    // No code at all would mean the example again.
    lab.edit(
        [&](Scene& scene) { setForView(scene, view->view, addressOf("shading.code"), code.empty() ? "\n" : code); });
}

void offerExample(Lab& lab, const std::string& name) {
    offer(lab, {labelFor(makeOverride(addressOf("shading.shader"), name)), name, {}});
}

void offerToStartAgain(Lab& lab) {
    offer(lab, {inExercise(lab) ? "the exercise's start" : "a blank function", lab.scene().shading.shader,
                codeAtFirst(lab)});
}

void acceptOffer(Lab& lab) {
    const std::optional<CodeOffer> offered = std::exchange(lab.inspection.offer, std::nullopt);
    if (!offered) return;
    const LoadedView* own = ownReflectionView(lab);
    const int view = (own != nullptr ? *own : lab.view()).view;
    lab.edit([&](Scene& scene) {
        setForView(scene, view, addressOf("shading.shader"), offered->shader);
        setForView(scene, view, addressOf("shading.code"), offered->code);
    });
}

void toggleDifference(Lab& lab) {
    lab.edit(
        [](Scene& scene) { scene.layout = scene.layout == Layout::Difference ? Layout::Grid : Layout::Difference; });
}

}  // namespace shadelab
