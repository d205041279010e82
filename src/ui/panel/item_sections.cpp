// The sections that edit one of several things: a light, an object, a material or a view.
#include "base/limits.hpp"
#include "scene/comparisons.hpp"
#include "scene/edits.hpp"
#include "ui/file_actions.hpp"
#include "ui/panel/control.hpp"
#include "ui/panel/sections.hpp"
#include "ui/picture/camera_moves.hpp"
#include "ui/widgets/widgets.hpp"

#include <imgui_stdlib.h>

#include <algorithm>
#include <utility>

namespace shadelab::ui {
namespace {

enum class ListEdit { None, Add, Duplicate, Remove };

ListEdit showListBar(Workspace& workspace, const std::string& noun, const std::vector<std::string>& names, int& chosen,
                     int limit) {
    const bool full = std::ssize(names) >= limit;
    if (!names.empty()) chosen = dropdown("item", names, chosen, widthLeft()).value_or(chosen);
    const float width = std::floor((widthLeft() - 2 * ImGui::GetStyle().ItemSpacing.x) / 3);
    ListEdit edit = ListEdit::None;
    const auto offer = [&](ListEdit offered, const char* label, bool enabled) {
        if (offered != ListEdit::Add) ImGui::SameLine();
        ImGui::BeginDisabled(!enabled);
        if (button(label, label, Emphasis::Normal, width)) edit = offered;
        ImGui::EndDisabled();
        workspace.mark(fmt::format("{} {}", label, noun));
    };
    offer(ListEdit::Add, "Add", !full);
    offer(ListEdit::Duplicate, "Duplicate", !full && !names.empty());
    offer(ListEdit::Remove, "Remove", !names.empty());
    return edit;
}

/// A new item is placed aside, where it does not hide in the one that it was made from.
template <typename Item>
void applyListEdit(Scene& scene, ItemList list, std::vector<Item>& items, ListEdit edit, int& chosen,
                   const dvec3& aside) {
    if (edit == ListEdit::None) return;
    if (edit == ListEdit::Remove) {
        const auto comparesNothing = [&] {
            return std::ranges::all_of(scene.views, [](const View& view) { return view.overrides.empty(); });
        };
        const bool compared = !comparesNothing();
        removeItem(scene, list, chosen);
        if (compared && comparesNothing()) scene.views.clear();  // Their labels would no longer be true.
        chosen = std::max(chosen - 1, 0);
        return;
    }
    Item item = edit == ListEdit::Duplicate ? items[chosen] : Item{};
    if (!items.empty()) item.position = items[chosen].position + aside;
    items.push_back(item);
    chosen = static_cast<int>(items.size()) - 1;
}

std::vector<std::string> objectNames(const Scene& scene) {
    std::vector<std::string> names;
    for (const Object& object : scene.objects) {
        const std::string_view shape =
            addressOf("objects.0.mesh").parameter->choices[static_cast<int>(object.mesh)].label;
        names.push_back(fmt::format(
            "Object {}: {}", names.size() + 1,
            object.file.empty() ? std::string(shape) : escapeMarkup(toUtf8(pathFromUtf8(object.file).filename()))));
    }
    return names;
}

void showAttenuationLaws(Workspace& workspace) {
    constexpr std::array<dvec3, 3> kLaws{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    Light& light = workspace.scene().lights[workspace.light];
    const auto chosen = std::ranges::find(kLaws, light.attenuation) - kLaws.begin();
    const std::vector<std::string> labels{"no fall-off", "1/d", "1/d²"};
    if (const auto pressed = segmented("law", labels, static_cast<int>(chosen), widthLeft() - px(22))) {
        light.attenuation = kLaws[*pressed];
    }
    tooltip("Sets the three coefficients. Far from the light, raise its intensity to match.");
}

void showPartChooser(Workspace& workspace) {
    std::vector<std::string> names{"All materials"};
    if (!workspace.renderer.cells().empty()) {
        for (const Instance& instance : workspace.renderer.world(0).instances) {
            if (instance.object == workspace.object) {
                names.push_back(fmt::format("Material {}: {}", names.size(), escapeMarkup(instance.partName)));
            }
        }
    }
    if (names.size() <= 2 || workspace.part.value_or(0) + 1 >= std::ssize(names)) workspace.part.reset();
    if (names.size() <= 2) return;
    if (const auto pressed = dropdown("part", names, workspace.part.value_or(-1) + 1, widthLeft())) {
        workspace.part = *pressed == 0 ? std::nullopt : std::optional(*pressed - 1);
    }
}

void showPresets(Workspace& workspace) {
    Object& object = workspace.scene().objects[workspace.object];
    const bool hasKeys = !workspace.part || *workspace.part < std::ssize(object.materials);
    MaterialKeys current = !hasKeys         ? MaterialKeys{}
                           : workspace.part ? object.materials[*workspace.part]
                                            : object.material;
    const std::optional<std::string> texture = std::exchange(current.texture, std::nullopt);
    const auto presets = materialPresets();
    std::vector<std::string> names;
    for (const MaterialPreset& preset : presets) names.push_back(preset.name);
    const auto chosen = std::ranges::find(presets, current, &MaterialPreset::keys) - presets.begin();
    if (chosen == std::ssize(presets)) names.emplace_back("Presets…");

    const auto pressed = dropdown("preset", names, static_cast<int>(chosen), widthLeft() - px(22));
    if (!pressed || *pressed == std::ssize(presets)) return;
    if (!hasKeys) object.materials.resize(*workspace.part + 1);
    MaterialKeys& keys = workspace.part ? object.materials[*workspace.part] : object.material;
    keys = presets[*pressed].keys;
    keys.texture = texture;
}

void showViewList(Workspace& workspace) {
    std::vector<View>& views = workspace.scene().views;
    for (int i = 0; i < std::ssize(views); ++i) {
        const ScopedId id(i);
        ImGui::SetNextItemWidth(widthLeft() - px(22));
        ImGui::InputTextWithHint("##label", "label", &views[i].label);
        std::string changes;
        for (const Override& change : views[i].overrides) {
            changes += fmt::format("{}{} = {}", changes.empty() ? "" : "\n", change.path, change.json.substr(0, 80));
        }
        tooltip(changes.empty() ? "This view shows the scene as it is." : escapeMarkup(changes));
        ImGui::SameLine(0, px(2));
        if (button("remove", "×", Emphasis::Quiet, px(20))) views.erase(views.begin() + i--);
    }
    ImGui::BeginDisabled(std::ssize(views) >= limits::kViews);
    if (button("add", "Add a view")) views.push_back(views.empty() ? View{} : View(views.back()));
    ImGui::EndDisabled();
}

}  // namespace

std::vector<std::string> lightNames(const Scene& scene) {
    std::vector<std::string> names;
    for (const Light& light : scene.lights) {
        const std::string_view type = addressOf("lights.0.type").parameter->choices[static_cast<int>(light.type)].label;
        names.push_back(fmt::format("Light {}: {}{}", names.size() + 1, type, light.enabled ? "" : ", off"));
    }
    return names;
}

void showLightsSection(Workspace& workspace) {
    Scene& scene = workspace.scene();
    showControlIfItMatters(workspace, "ambient");
    const ListEdit edit = showListBar(workspace, "light", lightNames(scene), workspace.light, limits::kLights);
    applyListEdit(scene, ItemList::Lights, scene.lights, edit, workspace.light, {1.5, 0, 0});
    if (scene.lights.empty()) return;

    const std::string light = fmt::format("lights.{}", workspace.light);
    showControls(workspace, light, {"attenuation", "clamp_attenuation", "range"});
    if (matters(workspace, addressOf(light + ".attenuation"))) {
        showControlIfItMatters(workspace, light + ".attenuation");
        showAttenuationLaws(workspace);
        for (const char* key : {".clamp_attenuation", ".range"}) showControlIfItMatters(workspace, light + key);
    }
    if (!matters(workspace, addressOf("shadows.bias"))) return;
    heading("Shadow maps");
    showControls(workspace, "shadows");
    const bool viewing = scene.output.channel == Channel::ShadowMap;
    if (button("map", viewing ? "Back to the picture" : "View this light's map")) {
        scene.output.channel = viewing ? Channel::Color : Channel::ShadowMap;
        scene.output.light = workspace.light;
    }
}

void showObjectsSection(Workspace& workspace) {
    Scene& scene = workspace.scene();
    const ListEdit edit = showListBar(workspace, "object", objectNames(scene), workspace.object, limits::kObjects);
    applyListEdit(scene, ItemList::Objects, scene.objects, edit, workspace.object, {2.8, 0, 0});
    if (edit == ListEdit::Add || edit == ListEdit::Duplicate) frameAll(workspace);
    if (edit == ListEdit::Remove) workspace.anchor.reset();
    if (scene.objects.empty()) return;

    const std::string object = fmt::format("objects.{}", workspace.object);
    if (scene.objects[workspace.object].file.empty()) {
        showControls(workspace, object);
        if (button("model", "Use a model file…")) chooseFileFor(workspace, addressOf(object + ".file"));
    } else {
        showControls(workspace, object, {"mesh"});
        if (button("shape", "Use a built-in shape")) scene.objects[workspace.object].file.clear();
    }
    if (!workspace.renderer.cells().empty()) {
        note(fmt::format("The scene has {} triangles.", workspace.renderer.world(workspace.cell).triangleCount()));
    }
}

void showMaterialSection(Workspace& workspace) {
    const Scene& scene = workspace.scene();
    if (scene.objects.empty()) return note("The scene has no objects.");
    if (scene.objects.size() > 1) {
        workspace.object =
            dropdown("object", objectNames(scene), workspace.object, widthLeft()).value_or(workspace.object);
    }
    showPartChooser(workspace);
    showPresets(workspace);
    showControls(workspace, workspace.part ? fmt::format("objects.{}.materials.{}", workspace.object, *workspace.part)
                                           : fmt::format("objects.{}.material", workspace.object));
}

void showViewsSection(Workspace& workspace) {
    Scene& scene = workspace.scene();
    if (button("models", "Flat | Gouraud | Phong", Emphasis::Normal, widthLeft())) showShadingModels(scene);
    if (button("grid", "Shading × reflection, 3×3", Emphasis::Normal, widthLeft())) showShadingByReflection(scene);
    if (button("terms", "The four terms and their sum", Emphasis::Normal, widthLeft())) showTerms(scene);
    note("To compare any other value, open the ⋯ menu beside its control.");
    showViewList(workspace);
    if (scene.views.size() < 2) return;

    std::vector<std::string> names;
    for (const View& view : scene.views) {
        names.push_back(view.label.empty() ? fmt::format("View {}", names.size() + 1) : view.label);
    }
    if (addressOf("view_a").mattersIn(scene)) {
        const float width = (widthLeft() - ImGui::GetStyle().ItemSpacing.x) / 2;
        const std::vector<Cell> pair = layOut(scene, {1, 1});
        scene.viewA = dropdown("a", names, pair[0].view, width).value_or(scene.viewA);
        ImGui::SameLine();
        scene.viewB = dropdown("b", names, pair[1].view, width).value_or(scene.viewB);
    }
    for (const char* path : {"columns", "wipe", "difference_range"}) showControlIfItMatters(workspace, path);
}

}  // namespace shadelab::ui
