#include "desktop/window_layout.hpp"

#include "desktop/strips.hpp"
#include "desktop/widgets/widgets.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <utility>

namespace shadelab::desktop {
namespace {

constexpr vec2 kLeastRoom{850, 480};  // At 100% scale.
constexpr float kPanelWidth = 318;
constexpr float kLeastPictureWidth = 440;

float inspectorWidth(const Inspection& inspection) {
    if (!inspection.tab) return 0;
    if (inspection.large())
        return std::max(std::min(px(500), std::round(0.46F * ImGui::GetIO().DisplaySize.x)), px(352));
    return px(inspection.tab == InspectorTab::Shader ? 470 : 352);
}

void focusFirstControl() {
    ImGui::SetWindowFocus();
    ImGui::NavInitWindow(ImGui::GetCurrentWindow(), true);
    ImGui::GetCurrentContext()->NavInitRequestFromMove = true;  // This makes the focus show.
}

/// ImGui 1.86 would apply a field's old undo steps to whatever text it next holds, and write out of bounds.
void forgetIdleField() {
    if (!ImGui::IsAnyItemActive()) ImGui::GetCurrentContext()->InputTextState.ID = 0;
}

template <typename Body>
void showRegion(const char* id, vec2 low, vec2 high, ImGuiWindowFlags flags, Body body) {
    if (high.x <= low.x || high.y <= low.y) return;
    ImGui::SetCursorScreenPos(im(low));
    beginRegion(id, high - low, flags);
    body();
    ImGui::EndChild();
}

/// It gives the menu bar its height, and must be in force when the bar's window begins.
ImVec2 menuBarPadding() {
    return {0, px(10)};
}

bool popupOpen() {
    return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

}  // namespace

bool WindowLayout::navigates() const {
    return inControls_ || popupOpen();
}

void WindowLayout::press(const controls::KeyPress& key) {
    if (ui_.commands.dialogs.any()) return dialogBox_.press(key);
    if (ui_.commands.blanked) return void(key.key != "Alt" && ui_.press(key));  // Alt+Tab leaves it so.
    if (ImGui::GetIO().WantTextInput && !(key.control && key.key == "S")) return;
    if (popupOpen() && !key.control) return;
    if (key.key == "F6" || key.key == "Tab" || key.key == "Alt") {
        entersControls_ = !inControls_ && key.key != "Alt";
        inControls_ = key.key != "F6" || !inControls_;
    } else if (inControls_ && key.key == "Escape" && lab_.notices.all().empty()) {
        inControls_ = ImGui::IsAnyItemActive();
    } else if (!inControls_ || (directionOf(key) == ivec2(0) && key.key != " ")) {
        ui_.press(key);
    }
}

Style WindowLayout::styleFor(ivec2 windowSize, float displayScale) const {
    const vec2 room = vec2(windowSize) / kLeastRoom;
    // On a projector, text should have the same share of the screen whatever its resolution.
    const float base =
        lab_.presenting() ? std::max(displayScale, static_cast<float>(windowSize.y) / 570) : displayScale;
    const float scale = std::min({base * static_cast<float>(ui_.commands.settings.textSize), room.x, room.y});
    return {ui_.commands.settings.theme, std::max(std::floor(scale * 20 + 0.01F) / 20, 0.7F), frameReport().pointedAt};
}

void WindowLayout::showMenuBar() {
    const float height = cursor().y;
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, menuBarPadding());
    const bool visible = ImGui::BeginMenuBar();
    ImGui::PopStyleVar();
    if (!visible) return;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(px(9), px(6)));
    ImGui::SetCursorPosX(px(8));
    writer_.writeMenus(ui_.menus());
    ImGui::PopStyleVar();

    const auto writeAt = [&](float x, const controls::Widgets& row, float width) {
        ImGui::SetCursorScreenPos({std::round(x), std::round((height - ImGui::GetFrameHeight()) / 2)});
        writer_.write({controls::Row{row}}, width);
    };
    const controls::Widgets layouts = ui_.layouts();
    const controls::Widgets tools = ui_.tools();
    const float left = cursor().x + px(8);
    const float right = ImGui::GetWindowWidth() - WidgetWriter::widthOf(tools) - px(10);
    const float width = std::min(WidgetWriter::widthOf(layouts) + px(24), right - px(10) - left);
    if (width > px(230))
        writeAt(std::clamp((ImGui::GetWindowWidth() - width) / 2, left, std::max(right - px(10) - width, left)),
                layouts, width);
    writeAt(right, tools, WidgetWriter::widthOf(tools));
    ImGui::EndMenuBar();
}

void WindowLayout::showNotices() {
    needFrameIn(lab_.notices.expire(ImGui::GetTime()));
    const controls::Widgets banners = ui_.notices();
    if (banners.empty()) return;
    ImGui::SetNextWindowPos(
        {static_cast<float>(picture_.origin.x + picture_.end().x) / 2, static_cast<float>(picture_.end().y) - px(40)},
        ImGuiCond_Always, {0.5F, 1});
    ImGui::Begin("notices", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_AlwaysAutoResize |
                     ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoNav | ImGuiWindowFlags_NoMove);
    writer_.write(banners, std::min(px(560), ImGui::GetIO().DisplaySize.x - px(90)));
    ImGui::End();
}

void WindowLayout::showRegions(Renderer& renderer, const FrameTimes& times) {
    const vec2 size = fromIm(ImGui::GetIO().DisplaySize);
    const float top = cursor().y;
    if (!lab_.presenting()) showMenuBar();
    ui_.refresh(picture_.size);
    const bool bothFit = px(kPanelWidth + kLeastPictureWidth) + inspectorWidth(lab_.inspection) <= size.x;
    ui_.fit(bothFit ? controls::Room::BothSides : controls::Room::OneSide);

    const bool inLesson = lab_.session.lesson() != nullptr;
    const auto frameHere = [&] {
        return controls::Frame{renderer, times, style(), fromIm(ImGui::GetContentRegionAvail()),
                               ImGui::GetFrameHeightWithSpacing()};
    };
    const float left = ui_.commands.panelOpen ? px(kPanelWidth) : 0;
    const float right = size.x - inspectorWidth(lab_.inspection);
    const float stripTop = size.y - (inLesson ? std::round(lessonStripHeight(lab_, size.x, stripNeeds_)) : 0);
    const bool equation = !inLesson || size.y >= px(540);
    const float equationTop = stripTop - (equation ? std::round(equationStripHeight(lab_.loaded(), right - left)) : 0);
    picture_ = {{left, top}, glm::max(ivec2(right - left, equationTop - top), 0)};

    constexpr ImGuiWindowFlags kFixed = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
    if (left > 0 && ui_.takeNewReading()) ImGui::SetNextWindowScroll({0, 0});
    showRegion("panel", {0, top}, {left, stripTop}, 0, [&] { writer_.write(ui_.panel(frameHere())); });
    showRegion("lesson", {0, stripTop}, size, 0, [&] {
        const float needed = showLessonStrip(ui_, writer_);
        if (std::exchange(stripNeeds_, needed) != needed) needFrameIn(0);
    });
    showRegion("picture", {left, top}, {right, equationTop}, kFixed | ImGuiWindowFlags_NoNav, [&] {
        ImGui::PushClipRect({left, top}, {right, equationTop}, false);
        drawList().ChannelsSplit(2);  // The buttons come first, but lie over what is drawn.
        drawList().ChannelsSetCurrent(1);
        pictureRegion_.takeInput(picture_, writer_);
        ui_.refresh(picture_.size);
        drawList().ChannelsSetCurrent(0);
        pictureRegion_.draw(picture_, renderer, times.last());
        drawList().ChannelsMerge();
        ImGui::PopClipRect();
    });
    showRegion("equation", {left, equationTop}, {right, stripTop}, kFixed, [&] { showEquationStrip(lab_); });
    if (lab_.inspection.tab && !picture_.empty()) {
        if (ui_.tabs.update(renderer, !ImGui::IsAnyMouseDown())) needFrameIn(0);
        showRegion("inspector", {right, top}, {size.x, stripTop}, 0,
                   [&] { writer_.write(ui_.inspector(frameHere())); });
    }

    const auto rule = [](vec2 low, vec2 high) { drawList().AddRectFilled(im(low), im(high), im(colors().line)); };
    if (top > 0) rule({0, top - 1}, {size.x, top});
    if (inLesson) rule({0, stripTop}, {size.x, stripTop + 1});
    if (left > 0) rule({left - 1, top}, {left, stripTop});
    if (right < size.x) rule({right, top}, {right + 1, stripTop});
}

void WindowLayout::show(Renderer& renderer, const FrameTimes& times) {
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
        leaveControls();
        lab_.session.commit();  // A click can take the mouse from a field to a button with no rest between them.
    }
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(0, 0));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, menuBarPadding());
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
    ImGui::Begin("shadelab", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus |
                     (lab_.presenting() ? 0 : ImGuiWindowFlags_MenuBar));
    ImGui::PopStyleVar(3);
    // A click leaves the focus in the picture, from which the keys would reach no control.
    if (std::exchange(entersControls_, false)) focusFirstControl();
    controls::Commands& commands = ui_.commands;
    if (commands.blanked) {
        drawList().AddRectFilled({0, 0}, ImGui::GetIO().DisplaySize, im(kBlack));
        commands.blanked = !ImGui::InvisibleButton("##blank", ImGui::GetIO().DisplaySize) && !commands.dialogs.any();
    } else {
        showRegions(renderer, times);
        showNotices();
    }
    dialogBox_.show(commands.dialogs, writer_);
    ImGui::End();
    forgetIdleField();
    ui_.updateNotes();
    if (!ImGui::IsAnyItemActive() && !pictureRegion_.busy()) lab_.session.commit();
}

}  // namespace shadelab::desktop
