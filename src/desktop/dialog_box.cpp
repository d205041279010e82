#include "desktop/dialog_box.hpp"

#include "desktop/widgets/widgets.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <utility>

namespace shadelab::desktop {
namespace {

constexpr vec2 kPadding{20, 16};

}  // namespace

void DialogBox::press(const controls::KeyPress& key) {
    const ImGuiIO& io = ImGui::GetIO();
    typing_ = io.WantTextInput && !(key.control && key.key == "Enter");
    // Enter belongs to the control that the keys have reached.
    const bool forControl = key.key == "Enter" && io.NavVisible && !typing_ && !key.control;
    key_ = hasPopup_ || forControl ? std::nullopt : std::optional(key);
}

void DialogBox::showSheet(const controls::Sheet& sheet, WidgetWriter& writer) {
    // Where the rest scrolls, the replies stay at the bottom.
    const vec2 corner = fromIm(ImGui::GetWindowPos()) + fromIm(ImGui::GetWindowSize());
    const float lowest = ImGui::GetScrollMaxY() > 0 ? corner.y - px(kPadding.y) - repliesHeight_ : FLT_MAX;
    ImGui::PushClipRect(ImGui::GetWindowPos(), {corner.x, std::min(lowest - px(8), corner.y)}, true);
    writer.write({controls::Label{sheet.title, controls::Tone::Title}});
    ImGui::Dummy({0, px(2)});
    writer.write(sheet.body);
    ImGui::Dummy({0, px(6)});
    ImGui::PopClipRect();
    const ImVec2 end = ImGui::GetCursorScreenPos();
    ImGui::SetCursorScreenPos({end.x, std::min(end.y, lowest)});
    ImGui::BeginGroup();
    writer.writeReplies(sheet.replies);
    ImGui::EndGroup();
    repliesHeight_ = ImGui::GetItemRectSize().y;
    ImGui::SetCursorScreenPos(end);
    ImGui::Dummy({0, repliesHeight_});
    hasPopup_ = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId);
}

void DialogBox::show(controls::Dialogs& dialogs, WidgetWriter& writer) {
    const auto key = std::exchange(key_, std::nullopt);
    hasPopup_ = false;
    dialogs.advance(ImGui::GetTime());
    if (dialogs.working()) needFrameIn(0);
    const auto sheet = dialogs.describe();
    const auto serial = sheet ? std::optional(sheet->serial) : std::nullopt;
    const bool another = std::exchange(shown_, serial) != serial;
    if (another && ImGui::IsPopupOpen("dialog")) {
        // ImGui gives the next one the focus only if a frame has passed without it.
        ImGui::ClosePopupToLevel(0, true);
        return needFrameIn(0);
    }
    if (!sheet) return;
    if (another) framesShown_ = 0;

    const vec2 display = fromIm(ImGui::GetIO().DisplaySize);
    const float width = std::min(px(sheet->width), display.x - px(24));
    if (!ImGui::IsPopupOpen("dialog")) ImGui::OpenPopup("dialog");
    ImGui::SetNextWindowPos(im(display / 2.0F), ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSizeConstraints({width, 0}, {width, display.y - px(16)});
    // Until it has found its size, a field that takes the focus would scroll the title away.
    if (constexpr int kFramesToSettle = 3; framesShown_ < kFramesToSettle) {
        ++framesShown_;
        ImGui::SetNextWindowScroll({0, 0});
        needFrameIn(0);
    }
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(px(kPadding.x), px(kPadding.y)));
    const bool visible = ImGui::BeginPopupModal(
        "dialog", nullptr, ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove);
    ImGui::PopStyleVar();
    if (!visible) return;
    const std::size_t waiting = dialogs.count();
    showSheet(*sheet, writer);
    ImGui::EndPopup();
    if (key && (!typing_ || sheet->isPrompt) && dialogs.count() == waiting) writer.run(sheet->replyTo(*key));
}

}  // namespace shadelab::desktop
