#include "ui/widgets/theme.hpp"

#include "base/resources.hpp"

namespace shadelab::ui {
namespace {

constexpr ImU32 rgb(unsigned hex) {
    return IM_COL32(hex >> 16, (hex >> 8) & 0xFF, hex & 0xFF, 0xFF);
}

// clang-format off
constexpr Palette kDark{
    rgb(0x22252D), rgb(0x2B2F39), rgb(0x343945), rgb(0x424958), rgb(0x3A3F4C),
    rgb(0xE9EBF0), rgb(0xA0A7B6), rgb(0x3B7DED), rgb(0xFFFFFF),
    rgb(0x4FD1A5), rgb(0xF2C14E), rgb(0xFF7B72),
    {rgb(0xE9EBF0), rgb(0xE793C3), rgb(0x35C79C), rgb(0xF5AE2E), rgb(0x62BDF2)},
    {rgb(0xFFFFFF), rgb(0xF5E84E), rgb(0xB9A6FF), rgb(0xFF7E52), rgb(0x6FEBDC)},
    {rgb(0xF5AE2E), rgb(0x62BDF2), rgb(0xF1F2F5), rgb(0x35C79C), rgb(0xE793C3), rgb(0xFF7E52)}};

constexpr Palette kLight{
    rgb(0xF6F7F9), rgb(0xE9EBF0), rgb(0xDDE1E8), rgb(0xC9CFDA), rgb(0xC4C9D4),
    rgb(0x14171D), rgb(0x515866), rgb(0x1A63D8), rgb(0xFFFFFF),
    rgb(0x00734F), rgb(0x8A5B00), rgb(0xC2261C),
    {rgb(0x14171D), rgb(0xAD3D80), rgb(0x007A58), rgb(0xB06A00), rgb(0x006DB0)},
    {rgb(0x14171D), rgb(0x857600), rgb(0x6141D1), rgb(0xC8420E), rgb(0x00807A)},
    {rgb(0xC27600), rgb(0x006DB0), rgb(0x14171D), rgb(0x007A58), rgb(0xAD3D80), rgb(0xC8420E)}};

// Latin, Greek, Cyrillic, punctuation, and the arrows, signs and shapes that the window and the lessons use.
constexpr std::array<ImWchar, 31> kGlyphs{
    0x0020, 0x017F, 0x0391, 0x03C9, 0x0400, 0x045F, 0x2010, 0x203A, 0x2070, 0x208E, 0x2190, 0x2194, 0x2202, 0x222B,
    0x2248, 0x2265, 0x2295, 0x2299, 0x22A5, 0x22A5, 0x22EF, 0x22EF, 0x25A0, 0x25CF, 0x26A0, 0x26A0, 0x2713, 0x2715,
    0xFFFD, 0xFFFD, 0};
// clang-format on

constexpr std::array kTextHeights{14.5F, 17.0F, 22.0F};

Theme& currentTheme() {
    static Theme current{kDark};
    return current;
}

ImFont* addFont(std::string_view name, float height) {
    ImFont* font = nullptr;
    for (const std::string_view file : {name, std::string_view("fonts/symbols")}) {
        ImFontConfig config;
        config.FontDataOwnedByAtlas = false;
        config.MergeMode = font != nullptr;
        config.OversampleH = height < 30 ? 2 : 1;
        const std::string_view bytes = resource(file);
        font = ImGui::GetIO().Fonts->AddFontFromMemoryTTF(
            const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()), height, &config, kGlyphs.data());
    }
    return font;
}

void loadFonts(Theme& current) {
    ImGuiIO& io = ImGui::GetIO();
    io.Fonts->Clear();
    for (std::size_t i = 0; i < kTextHeights.size(); ++i) {
        current.regular[i] = addFont("fonts/regular", px(kTextHeights[i]));
        current.bold[i] = addFont("fonts/bold", px(kTextHeights[i]));
    }
    current.code = addFont("fonts/code", px(14.5F));
    io.FontDefault = current.regular[static_cast<int>(TextSize::Body)];
}

void setSizes(ImGuiStyle& style) {
    style.WindowPadding = {px(12), px(10)};
    style.FramePadding = {px(7), px(3)};
    style.ItemSpacing = {px(6), px(4)};
    style.ItemInnerSpacing = {px(3), px(3)};
    style.CellPadding = {px(4), px(2)};
    style.ScrollbarSize = px(9);
    style.GrabMinSize = px(4);
    style.FrameRounding = style.ScrollbarRounding = px(4);
    style.GrabRounding = px(2);
    style.WindowRounding = style.PopupRounding = px(7);
    style.WindowBorderSize = style.PopupBorderSize = 1;
    style.SelectableTextAlign = {0, 0.5F};
    style.DisabledAlpha = 0.4F;
}

void setColors(ImGuiStyle& style, const Palette& palette) {
    const auto set = [&](ImU32 color, std::initializer_list<ImGuiCol> slots) {
        for (const ImGuiCol slot : slots) style.Colors[slot] = ImGui::ColorConvertU32ToFloat4(color);
    };
    set(palette.text, {ImGuiCol_Text, ImGuiCol_CheckMark});
    set(palette.dim, {ImGuiCol_TextDisabled, ImGuiCol_SliderGrab, ImGuiCol_ScrollbarGrabActive});
    set(palette.panel, {ImGuiCol_WindowBg, ImGuiCol_PopupBg});
    set(0, {ImGuiCol_MenuBarBg, ImGuiCol_ScrollbarBg, ImGuiCol_ChildBg});
    set(palette.line, {ImGuiCol_Border, ImGuiCol_Separator});
    set(palette.field, {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Header});
    set(palette.hover,
        {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive,
         ImGuiCol_HeaderHovered, ImGuiCol_HeaderActive, ImGuiCol_ScrollbarGrab, ImGuiCol_ScrollbarGrabHovered});
    set(palette.accent, {ImGuiCol_SliderGrabActive, ImGuiCol_NavHighlight, ImGuiCol_PlotHistogram});
    set(withAlpha(palette.accent, 0.45F), {ImGuiCol_TextSelectedBg});
    set(IM_COL32(0, 0, 0, 130), {ImGuiCol_ModalWindowDimBg});
}

}  // namespace

const Theme& theme() {
    return currentTheme();
}

const Palette& pictureColors() {
    return kDark;
}

bool applyTheme(ThemeName name, float scale) {
    Theme& current = currentTheme();
    const bool rescaled = scale != current.scale;
    current.colors = name == ThemeName::Dark ? kDark : kLight;
    current.scale = scale;
    if (rescaled) loadFonts(current);
    setSizes(ImGui::GetStyle());
    setColors(ImGui::GetStyle(), current.colors);
    return rescaled;
}

}  // namespace shadelab::ui
