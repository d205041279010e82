#include "session/editing.hpp"

#include "scene/baking.hpp"
#include "scene/comparisons.hpp"
#include "scene/edits.hpp"
#include "scene/material_keys.hpp"
#include "scene/material_presets.hpp"
#include "scene/overrides.hpp"
#include "scene/queries.hpp"
#include "session/fitting.hpp"
#include "session/own_reflection.hpp"

#include <algorithm>
#include <utility>

namespace shadelab {

Value shownValue(const Lab& lab, const Address& address, const Scene& scene) {
    std::optional<Material> fromFile;
    for (const Instance& instance : lab.loaded().views.front().world.instances) {
        if (instance.object != address.indices.item || instance.part != address.indices.part) continue;
        fromFile = instance.fileMaterial;
    }

    return valueInForce(address, scene, fromFile);
}

bool matters(const Lab& lab, const Address& address) {
    return address.mattersIn(lab.scene()) || std::ranges::any_of(lab.loaded().views, [&](const LoadedView& view) {
               return address.mattersIn(view.scene);
           });
}

void setValue(Lab& lab, const Address& address, const Value& value) {
    if (address.parameter->content == Content::Shader) return offerExample(lab, std::get<std::string>(value));
    const Scene before = lab.scene();
    // As an override, so that it means the same as in a file: a shape, for one, takes the model's place.
    lab.edit([&](Scene& scene) {
        applyOverride(scene, makeOverride(address, value));
        // Rays have no shading model, so those views would all be alike under different names.
        if (tracesPixels(scene) && !tracesPixels(before) && comparesOnly(scene, "shading.model")) scene.views.clear();
    });
    if (!lab.asking()) fitWhatChanged(lab, before);  // A match is judged by its controls alone.
    if (before.tracing.method != TraceMethod::Baked && lab.scene().tracing.method == TraceMethod::Baked) bakeNow(lab);
    std::optional<Tween>& tween = lab.session.animator.motion.tween;
    if (tween && touches({tween->path, "0"}, address.path())) tween.reset();
}

void bakeNow(Lab& lab) {
    lab.edit([](Scene& scene) { scene.tracing.bakedWith = bakeRecordOf(scene); });
}

void animateValue(Lab& lab, const Address& address) {
    stopTween(lab.session);
    lab.notices.attempt([&] {
        const Sweep ends = sweepAround(address, shownValue(lab, address, lab.scene()));
        startTween(lab.session, makeTween(lab.scene(), ends.front(), ends.back()));
    });
}

void compareValues(Lab& lab, const Address& address) {
    lab.edit([&](Scene& scene) {
        showSweeps(scene, std::array{sweepAround(address, shownValue(lab, address, scene))});
        scene.columns = 0;
    });
}

std::optional<int> selectedIn(const Lab& lab, ItemList list) {
    return list == ItemList::Lights ? lab.selection.light(lab.scene()) : lab.selection.object(lab.scene());
}

void chooseIn(Lab& lab, ItemList list, int index) {
    list == ItemList::Lights ? lab.selection.chooseLight(index) : lab.selection.chooseObject(index);
}

void removeItem(Lab& lab, ItemList list) {
    const auto selected = selectedIn(lab, list);
    if (selected) stopTween(lab.session);  // Its path may come to name another item.
    if (!selected || !lab.edit([&](Scene& scene) { removeItem(scene, list, *selected); })) return;
    chooseIn(lab, list, std::max(*selected - 1, 0));
    if (list == ItemList::Objects) lab.inspection.anchor.reset();
}

MaterialKeys& selectedKeys(const Lab& lab, Object& object) {
    const auto part = lab.selection.part(lab.view());
    if (part && *part >= std::ssize(object.materials)) object.materials.resize(*part + 1);
    return part ? object.materials[*part] : object.material;
}

void usePreset(Lab& lab, int preset) {
    const Scene before = lab.scene();
    lab.edit([&](Scene& scene) {
        const auto selected = lab.selection.object(scene);
        const auto presets = materialPresets(scene);
        if (!selected || preset >= std::ssize(presets)) return;
        MaterialKeys& keys = selectedKeys(lab, scene.objects[*selected]);
        keys = withLookOf(presets[preset].keys, keys);
    });
    fitWhatChanged(lab, before);
}

}  // namespace shadelab
