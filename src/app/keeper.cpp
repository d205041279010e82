#include "app/keeper.hpp"

#include "ui/dialogs/dialogs.hpp"

#include <utility>

namespace shadelab {
namespace {

constexpr double kDelaySeconds = 1;

}  // namespace

Keeper::Keeper(ui::Workspace& workspace)
    : workspace_(&workspace),
      settingsFile_(platform::configFolder() / "settings.json"),
      recovery_(platform::configFolder() / "recovery") {
    Warnings warnings;
    saved_ = workspace.settings = loadSettings(settingsFile_, warnings);
    for (const std::string& warning : warnings) workspace.notify(ui::Severity::Warning, warning);
}

void Keeper::offerLeftWork() {
    auto found = recovery_.findLeftWork();
    if (!found) return;
    const auto work = std::make_shared<LeftWork>(std::move(*found));
    const auto restore = [this, work] {
        workspace_->task = loadTask(work->opened, workspace_->assets, [this, work](Opened opened) {
            workspace_->session.restore(std::move(opened), work->lessonUnsaved);
            recovery_.keep(workspace_->session);
            work->discard();
        });
    };
    const std::string name = work->opened.file.empty() ? "" : " to " + toUtf8(work->opened.file.filename());
    ui::ask(*workspace_, "Restore your work?", fmt::format("shadelab ended with unsaved changes{}.", name),
            {{"Restore", restore}, {"Discard", [work] { work->discard(); }}, {"Not now", {}}});
}

void Keeper::noteActivity(double now) {
    dueAt_ = std::min(dueAt_, now + kDelaySeconds);
}

void Keeper::update(double now) {
    if (now < dueAt_) return;
    dueAt_ = kInfinity;
    try {
        recovery_.keep(workspace_->session);
        if (std::exchange(saved_, workspace_->settings) != workspace_->settings) saveSettings(saved_, settingsFile_);
    } catch (const Error& error) {
        if (std::exchange(warned_, true)) return;
        workspace_->notify(ui::Severity::Warning,
                           fmt::format("Settings and unsaved work cannot be kept: {}", error.what()));
        workspace_->needFrameIn(0);
    }
}

void Keeper::finish() {
    update(kInfinity);
    recovery_.clear();
}

}  // namespace shadelab
