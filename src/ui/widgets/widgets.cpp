#include "ui/widgets/widgets.hpp"

#include <fmt/format.h>
#include <imgui_stdlib.h>

namespace shadelab::ui {
namespace {

constexpr double kTooltipDelay = 0.4;

vec2 itemLow() {
    return fromIm(ImGui::GetItemRectMin());
}

vec2 itemHigh() {
    return fromIm(ImGui::GetItemRectMax());
}

float textWidth(std::string_view markup) {
    return RichText().markup(markup).measure().x;
}

/// Smaller if it must be, and never past the box.
void drawLabel(ImDrawList& list, const RichText& label, vec2 low, vec2 high, float alignment) {
    const RichText text = label.measure().x > high.x - low.x ? RichText(label).resize(TextSize::Small) : label;
    const vec2 room = high - low - text.measure();
    list.PushClipRect(im(low), im(high), true);
    text.draw(list, low + vec2(std::max(room.x, 0.0F) * alignment, room.y / 2));
    list.PopClipRect();
}

std::string withMinusSign(const std::string& text) {
    if (text.find_first_not_of("-0.") == std::string::npos && text.starts_with('-')) return text.substr(1);
    return text.starts_with('-') ? "−" + text.substr(1) : text;
}

}  // namespace

float buttonWidth(std::string_view markup) {
    return std::ceil(textWidth(markup)) + px(20);
}

bool button(const char* id, std::string_view markup, Emphasis emphasis, float width) {
    const ScopedId scope(id);
    const bool accent = emphasis == Emphasis::Accent;
    ImGui::PushStyleColor(ImGuiCol_Button, accent ? colors().accent : emphasis == Emphasis::Quiet ? 0 : colors().field);
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered, accent ? withAlpha(colors().accent, 0.85F) : colors().hover);
    const bool pressed = ImGui::Button("##button", {width > 0 ? width : buttonWidth(markup), 0});
    ImGui::PopStyleColor(2);
    const ImU32 color = accent ? colors().onAccent : emphasis == Emphasis::Quiet ? colors().dim : colors().text;
    drawLabel(drawList(), RichText().markup(markup, color), itemLow() + vec2(px(2), 0), itemHigh() - vec2(px(2), 0),
              0.5F);
    return pressed;
}

float segmentedWidth(std::span<const std::string> labels) {
    float width = 0;
    for (const std::string& label : labels) width += std::ceil(textWidth(label)) + px(8);
    return width;
}

std::optional<int> segmented(const char* id, std::span<const std::string> labels, int chosen, float width) {
    const ScopedId scope(id);
    const float spare = (width - segmentedWidth(labels)) / static_cast<float>(labels.size());
    const vec2 start = cursor();
    drawList().AddRectFilled(im(start), im(start + vec2(width, ImGui::GetFrameHeight())), colors().field, px(4));
    std::optional<int> pressed;
    float x = 0;
    ImGui::BeginGroup();
    for (int i = 0; i < std::ssize(labels); ++i) {
        const ScopedId each(i);
        if (i > 0) ImGui::SameLine(0, 0);
        const float end = x + segmentedWidth(labels.subspan(i, 1)) + spare;
        if (button("segment", labels[i], i == chosen ? Emphasis::Accent : Emphasis::Normal,
                   std::round(end) - std::round(x))) {
            pressed = i;
        }
        x = end;
    }
    ImGui::EndGroup();
    return pressed;
}

std::optional<int> dropdown(const char* id, std::span<const std::string> labels, int chosen, float width) {
    const ScopedId scope(id);
    const vec2 low = cursor();
    const vec2 high = low + vec2(width, ImGui::GetFrameHeight());
    ImDrawList& list = drawList();
    std::optional<int> pressed;
    ImGui::SetNextItemWidth(width);
    if (ImGui::BeginCombo("##list", "", ImGuiComboFlags_NoArrowButton | ImGuiComboFlags_HeightLarge)) {
        for (int i = 0; i < std::ssize(labels); ++i) {
            const ScopedId each(i);
            if (listRow(RichText().markup(labels[i]), i == chosen)) pressed = i;
            if (i == chosen) ImGui::SetItemDefaultFocus();
        }
        ImGui::EndCombo();
    }
    if (chosen >= 0 && chosen < std::ssize(labels)) {
        drawLabel(list, RichText().markup(labels[chosen]), low + vec2(px(7), 0), high - vec2(px(18), 0), 0);
    }
    RichText().plain("▾", colors().dim).drawCentered(list, {high.x - px(11), (low.y + high.y) / 2});
    return pressed;
}

std::optional<int> chooser(const char* id, std::span<const std::string> labels, int chosen, float width) {
    return (segmentedWidth(labels) <= width ? segmented : dropdown)(id, labels, chosen, width);
}

bool listRow(const RichText& text, bool selected, ImGuiSelectableFlags flags) {
    const vec2 start = cursor();
    const vec2 size = text.measure();
    const float height = size.y + px(3);
    ImGui::Dummy({size.x, height});
    ImGui::SetCursorScreenPos(im(start));
    const bool pressed = ImGui::Selectable("##row", selected, flags, {0, height});
    if (ImGui::IsItemVisible()) text.draw(drawList(), start + vec2(0, px(1)));
    return pressed;
}

bool textArea(const char* id, std::string& text, vec2 size, ImGuiInputTextFlags flags) {
    std::string edited = text;
    if (!ImGui::InputTextMultiline(id, &edited, im(size), flags) || !ImGui::IsItemActive()) return false;
    text = std::move(edited);
    return true;
}

bool tooltipDue() {
    static vec2 restingOn;
    static double since = 0;
    if (!ImGui::IsItemHovered() || ImGui::IsAnyItemActive()) return false;
    if (restingOn != itemLow() || fromIm(ImGui::GetIO().MouseDelta) != vec2(0)) since = ImGui::GetTime();
    restingOn = itemLow();
    return ImGui::GetTime() - since > kTooltipDelay;
}

void tooltip(std::string_view markup) {
    if (!tooltipDue()) return;
    ImGui::BeginTooltip();
    RichText().markup(markup).show(px(330));
    ImGui::EndTooltip();
}

void heading(std::string_view markup) {
    ImGui::Dummy({0, px(3)});
    RichText().bold(markup).show();
}

void note(std::string_view markup) {
    RichText(TextSize::Small).markup(markup, colors().dim).show();
}

void alignRight(float width) {
    ImGui::SameLine();
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(widthLeft() - width, 0.0F));
}

std::string shortNumber(double value) {
    const double size = std::abs(value);
    if (size >= 1e6 && size < 1e9) return withMinusSign(fmt::format("{:.3g}M", value / 1e6));
    if (size >= 1e4 && size < 1e6) return withMinusSign(fmt::format("{:.0f}k", value / 1e3));
    return withMinusSign(size >= 100 && size < 1e4 ? fmt::format("{:.0f}", value) : fmt::format("{:.3g}", value));
}

std::string fixed(double value, int decimals) {
    return std::abs(value) >= 1000 ? shortNumber(value) : withMinusSign(fmt::format("{:.{}f}", value, decimals));
}

}  // namespace shadelab::ui
