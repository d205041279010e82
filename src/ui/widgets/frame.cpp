#include "ui/widgets/frame.hpp"

#include "ui/widgets/imgui_support.hpp"

namespace shadelab::ui {

FrameReport& frameReport() {
    static FrameReport report;
    return report;
}

void mark(const std::string& name) {
    if (!ImGui::IsItemVisible()) return;
    frameReport().landmarks[name] = {fromIm(ImGui::GetItemRectMin()), fromIm(ImGui::GetItemRectSize())};
}

void needFrameIn(double seconds) {
    frameReport().nextFrameIn = std::min(frameReport().nextFrameIn, seconds);
}

void highlight(Term term) {
    frameReport().pointedAt = term;
}

}  // namespace shadelab::ui
