#include "ui/panel/control.hpp"

#include "scene/comparisons.hpp"
#include "scene/material_keys.hpp"
#include "scene/overrides.hpp"
#include "ui/file_actions.hpp"
#include "ui/widgets/value_editor.hpp"
#include "ui/widgets/widgets.hpp"

#include <algorithm>

namespace shadelab::ui {
namespace {

constexpr float kNameShare = 0.49F;

Value valueOf(const Workspace& workspace, const Address& address, const Scene& scene) {
    std::optional<Material> fromFile;
    if (address.parameter->path.starts_with("objects.") && !workspace.renderer.cells().empty()) {
        for (const Instance& instance : workspace.renderer.world(0).instances) {
            if (instance.object == address.indices.item && instance.part == address.indices.part) {
                fromFile = instance.fileMaterial;
            }
        }
    }
    return valueInForce(address, scene, fromFile);
}

void set(Workspace& workspace, const Address& address, const Value& value) {
    // As an override, so that it means the same as in a file: a shape, for one, takes the model's place.
    applyOverride(workspace.scene(), makeOverride(address, value));
    if (address.parameter->path == "shading.shader") workspace.scene().shading.code.clear();
    std::optional<Tween>& tween = workspace.session.motion.tween;
    if (tween && tween->path.starts_with(address.path())) tween.reset();
}

std::vector<int> overridingViews(const Scene& scene, const std::string& path) {
    std::vector<int> views;
    for (int i = 0; i < std::ssize(scene.views) && layoutInForce(scene) != Layout::Single; ++i) {
        if (overridesPath(scene.views[i], path)) views.push_back(i);
    }
    return views;
}

/// A label that was made from the value follows it.
void setInView(View& view, const Override& before, const Override& after) {
    if (const auto at = view.label.find(labelFor(before)); at != std::string::npos) {
        view.label.replace(at, labelFor(before).size(), labelFor(after));
    }
    setOverride(view.overrides, after);
}

void showValuesByView(Workspace& workspace, const Address& address, const std::vector<int>& views) {
    Scene& scene = workspace.scene();
    note("These views set their own value:");
    for (const int index : views) {
        const ScopedId id(index);
        View& view = scene.views[index];
        const Scene shown = sceneOfView(scene, view);
        if (!address.existsIn(shown)) continue;
        RichText().plain(fmt::format("View {}", index + 1)).draw(drawList(), cursor() + vec2(0, px(3)));
        ImGui::SetCursorPosX(px(76));
        const Value before = valueOf(workspace, address, shown);
        Value value = before;
        if (editValue(*address.parameter, value, px(200))) {
            setInView(view, makeOverride(address, before), makeOverride(address, value));
        }
    }
    if (!ImGui::MenuItem("Stop comparing this")) return;
    for (View& view : scene.views) {
        std::erase_if(view.overrides, [&](const Override& change) {
            return change.path.starts_with(address.path()) && touches(change, address.path());
        });
    }
    if (std::ranges::all_of(scene.views, [](const View& view) { return view.overrides.empty(); })) scene.views.clear();
}

void showMenu(Workspace& workspace, const Address& address, const std::vector<int>& views) {
    const Parameter& parameter = *address.parameter;
    Value value = valueOf(workspace, address, workspace.scene());
    if (!views.empty()) {
        showValuesByView(workspace, address, views);
        ImGui::Separator();
    } else if (componentCount(parameter.kind) > 0) {
        if (typeValue(parameter, value, px(210))) set(workspace, address, value);
        ImGui::Separator();
    }
    if (!isSharedByViews(parameter.path)) {
        if (ImGui::MenuItem("Compare this")) {
            workspace.attempt([&] {
                showSweeps(workspace.scene(), std::array{sweepAround(address, value)});
                workspace.scene().columns = 0;
            });
        }
        workspace.mark("compare this");
    }
    if ((parameter.kind == Kind::Number || parameter.kind == Kind::Integer) &&
        ImGui::MenuItem("Animate this", nullptr, false, views.empty())) {
        const Sweep ends = sweepAround(address, value);
        workspace.session.motion.tween = makeTween(workspace.scene(), ends.front(), ends.back());
        workspace.session.paused = false;
    }
    if (parameter.kind == Kind::File && ImGui::MenuItem("Choose a file…")) chooseFileFor(workspace, address);
    if (ImGui::MenuItem("Reset to default")) set(workspace, address, address.defaultValue());
}

void showName(const Address& address, std::string_view owner, float width, const std::vector<int>& views) {
    const Parameter& parameter = *address.parameter;
    const bool symbolFits = parameter.symbol.find(' ') == std::string_view::npos;
    RichText name;
    if (!owner.empty()) name.plain(fmt::format("{} ", owner), colors().dim);
    if (!parameter.symbol.empty() && symbolFits) {
        name.bold(fmt::format("${}$ ", parameter.symbol), colors().of(parameter.term));
    }
    name.plain(parameter.label, parameter.symbol.empty() ? colors().of(parameter.term) : colors().text);
    if (name.measure().x > width - px(2)) name.resize(TextSize::Small);
    const float height = std::max(ImGui::GetFrameHeight(), name.measure(width).y);
    name.draw(drawList(), cursor() + vec2(0, (height - name.measure(width).y) / 2), width);
    ImGui::Dummy({width, height});
    if (!tooltipDue()) return;
    ImGui::BeginTooltip();
    RichText().markup(parameter.help).show(px(330));
    if (!views.empty()) {
        RichText().plain("A view overrides it, and ignores the value here.", colors().warning).show(px(330));
    }
    RichText(TextSize::Small).plain(address.path(), colors().dim).show(px(330));
    ImGui::EndTooltip();
}

}  // namespace

bool matters(const Workspace& workspace, const Address& address) {
    return address.mattersIn(workspace.scene()) ||
           std::ranges::any_of(workspace.renderer.cells(),
                               [&](const Cell& cell) { return address.mattersIn(cell.scene); });
}

void showControl(Workspace& workspace, const Address& address, std::string_view owner) {
    if (!address.existsIn(workspace.scene())) return;
    const Parameter& parameter = *address.parameter;
    const std::string path = address.path();
    const ScopedId id(path);
    const std::vector<int> views = overridingViews(workspace.scene(), path);
    const bool onlyInViews = !views.empty() && views.size() == workspace.scene().views.size();

    const vec2 start = cursor();
    const vec2 end = start + vec2(widthLeft(), ImGui::GetFrameHeight());
    if (parameter.term != Term::None && parameter.term == highlightedTerm()) {
        drawList().AddRectFilled(im(start - vec2(px(5), px(2))), im(end + vec2(px(3), px(2))),
                                 withAlpha(colors().of(parameter.term), 0.18F), px(4));
    }
    const float menuWidth = px(20);
    const float room = widthLeft() - menuWidth - px(2);
    const float nameWidth =
        parameter.kind == Kind::Switch && !onlyInViews ? room - ImGui::GetFrameHeight() : std::round(room * kNameShare);
    showName(address, owner, nameWidth, views);
    ImGui::SameLine(0, 0);

    bool openMenu = false;
    if (onlyInViews) {
        openMenu = button("by view", "set by each view", Emphasis::Normal, room - nameWidth);
    } else if (Value value = valueOf(workspace, address, workspace.scene());
               editValue(parameter, value, room - nameWidth)) {
        set(workspace, address, value);
    }
    workspace.mark(path);
    ImGui::SameLine(0, 0);
    ImGui::SetCursorScreenPos({end.x - menuWidth, start.y});
    openMenu =
        button("more", views.empty() ? "⋯" : "≠", views.empty() ? Emphasis::Quiet : Emphasis::Accent, menuWidth) ||
        openMenu;
    workspace.mark(path + " menu");
    tooltip(views.empty() ? "Type, compare, animate or reset" : "A view overrides this value");

    const bool hovered = ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) &&
                         ImGui::IsMouseHoveringRect(im(start), im(end));
    if (hovered) highlight(parameter.term);
    if (openMenu || (hovered && ImGui::IsMouseReleased(ImGuiMouseButton_Right))) ImGui::OpenPopup("menu");
    if (ImGui::BeginPopup("menu")) {
        showMenu(workspace, address, views);
        ImGui::EndPopup();
    }
}

void showControlIfItMatters(Workspace& workspace, std::string_view path) {
    if (const Address address = addressOf(path); matters(workspace, address)) showControl(workspace, address);
}

void showControls(Workspace& workspace, std::string_view group, std::initializer_list<std::string_view> except) {
    for (const std::string& key : keysBelow(patternOf(group).pattern)) {
        const auto address = findAddress(fmt::format("{}.{}", group, key));
        if (address && std::ranges::count(except, key) == 0 && matters(workspace, *address)) {
            showControl(workspace, *address);
        }
    }
}

}  // namespace shadelab::ui
