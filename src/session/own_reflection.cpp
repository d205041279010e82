#include "session/own_reflection.hpp"

#include "scene/comparisons.hpp"
#include "scene/edits.hpp"

#include <algorithm>

namespace shadelab {

const LoadedView* ownReflectionView(const Lab& lab) {
    const auto isCustom = [](const LoadedView& view) { return view.scene.shading.reflection == Reflection::Custom; };
    const auto first = std::ranges::find_if(lab.loaded().views, isCustom);
    return isCustom(lab.view()) ? &lab.view() : first != lab.loaded().views.end() ? &*first : nullptr;
}

void startOwnReflection(Lab& lab) {
    lab.edit([](Scene& scene) {
        if (scene.shading.code.empty() && scene.shading.shader == Shading{}.shader) scene.shading.shader = "phong";
        showCustomBesideBuiltIn(scene);
    });
}

void useExample(Lab& lab, const std::string& name) {
    const LoadedView* view = ownReflectionView(lab);
    if (view == nullptr) return;
    lab.edit([&](Scene& scene) {
        setForView(scene, view->view, addressOf("shading.shader"), name);
        setForView(scene, view->view, addressOf("shading.code"), std::string());
    });
}

void setOwnCode(Lab& lab, const std::string& code) {
    const LoadedView* view = ownReflectionView(lab);
    if (view == nullptr) return;
    // No code at all would mean the example again.
    lab.edit(
        [&](Scene& scene) { setForView(scene, view->view, addressOf("shading.code"), code.empty() ? "\n" : code); });
}

void toggleGrading(Lab& lab) {
    lab.edit([](Scene& scene) {
        const bool grading = scene.layout == Layout::Difference;
        if (scene.views.size() < 2) showCustomBesideBuiltIn(scene);
        scene.layout = grading ? Layout::Grid : Layout::Difference;
    });
}

RichText verdictOnCode(const Style& style, const LoadedView& view, const std::string& error) {
    const Palette& colors = style.colors();
    RichText text(style, TextSize::Small);
    if (view.custom.name.empty()) return text.plain("The shader's file cannot be read.", colors.error);
    if (!error.empty())
        return text.plain(error, colors.error).plain("\nThe picture keeps the last code that compiled.", colors.dim);
    return text.plain("✓ It compiles, and is saved with the scene.\n", colors.good)
        .plain(
            "N, L and V are unit vectors. The material m has kd, ks, n, Od and Os. Return the diffuse and the "
            "specular part; each light multiplies them.",
            colors.dim);
}

}  // namespace shadelab
