#include "ui/dialogs/dialogs.hpp"

#include "ui/widgets/widgets.hpp"

namespace shadelab::ui {
namespace {

constexpr double kInfoSeconds = 4;
constexpr double kWarningSeconds = 15;
constexpr double kProgressDelay = 0.25;  // A quick task should not flash a box.

class Query : public Dialog {
public:
    Query(std::string title, std::string text, std::vector<Reply> replies)
        : title_(std::move(title)), text_(std::move(text)), replies_(std::move(replies)) {}

    bool show(Workspace& workspace) override {
        dialogTitle(title_);
        RichText().plain(text_).show();
        std::vector<std::string> labels;
        for (const Reply& reply : replies_) labels.push_back(reply.label);
        const auto pressed = dialogButtons(workspace, labels);
        if (pressed && replies_[*pressed].choose) replies_[*pressed].choose();
        return !pressed;
    }

private:
    std::string title_, text_;
    std::vector<Reply> replies_;
};

/// Calls `body` inside a modal box, which closes when that returns false. Says whether it is still open.
bool showModal(const char* id, float width, const std::function<bool()>& body) {
    const vec2 display = fromIm(ImGui::GetIO().DisplaySize);
    const float fitted = std::min(px(width), display.x - px(24));
    if (!ImGui::IsPopupOpen(id)) ImGui::OpenPopup(id);
    ImGui::SetNextWindowPos(im(display / 2.0F), ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSizeConstraints({fitted, 0}, {fitted, display.y - px(16)});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(px(20), px(16)));
    const bool visible = ImGui::BeginPopupModal(
        id, nullptr, ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove);
    ImGui::PopStyleVar();
    if (!visible) return true;
    const bool open = body();
    if (!open) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
    return open;
}

void showTask(Workspace& workspace) {
    static double since = 0;
    if (!workspace.task) {
        since = ImGui::GetTime();
        return;
    }
    bool done = true;
    workspace.attempt(
        [&] { done = atPlace(workspace.task->title + " failed", [&] { return workspace.task->step(); }); });
    workspace.needFrameIn(0);
    if (ImGui::IsPopupOpen("task") || (!done && ImGui::GetTime() - since > kProgressDelay)) {
        done = !showModal("task", 420, [&] {
            dialogTitle(workspace.task->title);
            ImGui::ProgressBar(static_cast<float>(workspace.task->fraction()), {widthLeft(), px(10)}, "");
            return !dialogButtons(workspace, {"Cancel"}) && !done;
        });
    }
    if (done) workspace.task.reset();
}

void showNotices(Workspace& workspace) {
    std::erase_if(workspace.notices, [&](const Notice& notice) {
        if (notice.severity == Severity::Error) return false;
        const double left =
            notice.since + (notice.severity == Severity::Info ? kInfoSeconds : kWarningSeconds) - ImGui::GetTime();
        if (left > 0) workspace.needFrameIn(left);
        return left <= 0;
    });
    if (workspace.notices.empty()) return;
    const Rect picture = workspace.picture;
    const float width = std::min(px(560), ImGui::GetIO().DisplaySize.x - px(90));
    ImGui::SetNextWindowPos(
        {static_cast<float>(picture.origin.x + picture.end().x) / 2, static_cast<float>(picture.end().y) - px(40)},
        ImGuiCond_Always, {0.5F, 1});
    ImGui::Begin("notices", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_AlwaysAutoResize |
                     ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoNav | ImGuiWindowFlags_NoMove);
    for (int i = 0; i < std::ssize(workspace.notices); ++i) {
        const ScopedId id(i);
        const Notice& notice = workspace.notices[i];
        const std::array marks{std::pair("✓  ", colors().good), std::pair("⚠  ", colors().warning),
                               std::pair("⚠  ", colors().error)};
        const auto [mark, color] = marks[static_cast<int>(notice.severity)];
        RichText().plain(mark, color).plain(notice.text).show(width);
        if (notice.severity == Severity::Info) continue;
        ImGui::SameLine();
        if (button("dismiss", "×", Emphasis::Normal, px(24))) workspace.notices.erase(workspace.notices.begin() + i--);
    }
    ImGui::End();
}

}  // namespace

void ask(Workspace& workspace, std::string title, std::string text, std::vector<Reply> replies) {
    workspace.dialogs.push_back(std::make_unique<Query>(std::move(title), std::move(text), std::move(replies)));
}

void dialogTitle(std::string_view text) {
    RichText(TextSize::Large).bold(escapeMarkup(text)).show();
    ImGui::Dummy({0, px(4)});
}

std::optional<int> dialogButtons(Workspace& workspace, const std::vector<std::string>& labels) {
    const auto widthOf = [](const std::string& label) { return std::max(buttonWidth(label), px(84)); };
    float width = -ImGui::GetStyle().ItemSpacing.x;
    for (const std::string& label : labels) width += widthOf(label) + ImGui::GetStyle().ItemSpacing.x;
    ImGui::Dummy({0, px(8)});
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(widthLeft() - width, 0.0F));
    workspace.dialogHasPopup = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId);
    std::optional<int> pressed;
    for (int i = 0; i < std::ssize(labels); ++i) {
        const ScopedId id(i);
        if (i > 0) ImGui::SameLine();
        if (button("reply", labels[i], i == 0 && labels.size() > 1 ? Emphasis::Accent : Emphasis::Normal,
                   widthOf(labels[i]))) {
            pressed = i;
        }
        if (i == 0 && labels.size() > 1) ImGui::SetItemDefaultFocus();
        workspace.mark(labels[i]);
    }
    if (workspace.dialogKey == DialogKey::Accept && labels.size() > 1) pressed = 0;
    if (workspace.dialogKey == DialogKey::Cancel) pressed = static_cast<int>(labels.size()) - 1;
    return pressed;
}

void showDialogs(Workspace& workspace) {
    showNotices(workspace);
    if (workspace.dialogs.empty() || (workspace.task && !ImGui::IsPopupOpen("dialog"))) return showTask(workspace);
    Dialog& dialog = *workspace.dialogs.front();
    if (!showModal("dialog", dialog.width(), [&] { return dialog.show(workspace); })) workspace.dialogs.pop_front();
}

}  // namespace shadelab::ui
