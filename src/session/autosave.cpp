#include "session/autosave.hpp"

#include <utility>

namespace shadelab {

Autosave::Autosave(const Path& folder, const Session& session, Notices& notices)
    : recovery(folder / "recovery"), session_(&session), notices_(&notices), settingsFile_(folder / "settings.json") {
    Warnings warnings;
    saved_ = settings = loadSettings(settingsFile_, warnings);
    for (const std::string& warning : warnings) notices.post(Severity::Warning, warning);
}

void Autosave::noteActivity(double now) {
    constexpr double kDelaySeconds = 1;
    dueAt_ = std::min(dueAt_, now + kDelaySeconds);
}

void Autosave::update(double now) {
    if (now < dueAt_) return;
    dueAt_ = kInfinity;
    const auto attempt = [&](const auto& write) {
        try {
            write();
        } catch (const Error& error) {
            if (std::exchange(warned_, true)) return;
            notices_->post(Severity::Warning,
                           fmt::format("Settings and unsaved work cannot be kept: {}", error.what()));
        }
    };
    attempt([&] { recovery.keep(*session_); });
    attempt([&] {
        if (saved_ != settings) saveSettings(settings, settingsFile_);
        saved_ = settings;
    });
}

void Autosave::finish() {
    update(kInfinity);
    recovery.clear();
}

}  // namespace shadelab
