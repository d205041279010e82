#pragma once

#include "base/math.hpp"

#include <imgui.h>

#include <string_view>

/// Between ImGui's types and ours, and the calls in which its versions differ.
namespace shadelab::ui {

inline ImVec2 im(vec2 v) {
    return {v.x, v.y};
}

inline vec2 fromIm(ImVec2 v) {
    return {v.x, v.y};
}

inline ImU32 toImColor(const dvec3& color, double alpha = 1) {
    const vec4 c(glm::clamp(color, 0.0, 1.0), alpha);
    return ImGui::ColorConvertFloat4ToU32({c.r, c.g, c.b, c.a});
}

inline ImU32 withAlpha(ImU32 color, float alpha) {
    return (color & ~IM_COL32_A_MASK) | static_cast<ImU32>(255 * alpha) << IM_COL32_A_SHIFT;
}

inline vec2 cursor() {
    return fromIm(ImGui::GetCursorScreenPos());
}

inline vec2 mouse() {
    return fromIm(ImGui::GetIO().MousePos);
}

inline float widthLeft() {
    return ImGui::GetContentRegionAvail().x;
}

inline ImDrawList& drawList() {
    return *ImGui::GetWindowDrawList();
}

/// A padded child window that the arrow keys move into and out of. Always pair it with ImGui::EndChild().
inline void beginRegion(const char* id, vec2 size, ImGuiWindowFlags flags = 0) {
#if IMGUI_VERSION_NUM >= 19090
    ImGui::BeginChild(id, im(size), ImGuiChildFlags_AlwaysUseWindowPadding | ImGuiChildFlags_NavFlattened, flags);
#else
    ImGui::BeginChild(id, im(size), false,
                      flags | ImGuiWindowFlags_AlwaysUseWindowPadding | ImGuiWindowFlags_NavFlattened);
#endif
}

inline float sizeOf(const ImFont* font) {
#if IMGUI_VERSION_NUM >= 19200
    return font->LegacySize;
#else
    return font->FontSize;
#endif
}

/// Pushes an id for as long as it lives. Ids come from our own names and numbers, never from a user's text.
class ScopedId {
public:
    explicit ScopedId(int id) { ImGui::PushID(id); }
    explicit ScopedId(std::string_view id) { ImGui::PushID(id.data(), id.data() + id.size()); }
    ScopedId(const ScopedId&) = delete;
    ScopedId& operator=(const ScopedId&) = delete;
    ~ScopedId() { ImGui::PopID(); }
};

}  // namespace shadelab::ui
