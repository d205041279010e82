#pragma once

#include "session/notices.hpp"
#include "session/recovery.hpp"
#include "session/settings.hpp"

namespace shadelab {

/// Keeps the settings and a copy of unsaved work in the settings folder. Its failures become notices.
class Autosave {
public:
    /// Loads the settings.
    Autosave(const Path& folder, const Session& session, Notices& notices);

    /// Call when the work may have changed. It is written a moment later, so a drag does not write at every frame.
    void noteActivity(double now);
    /// When update() next has something to do.
    double dueAt() const { return dueAt_; }
    void update(double now);
    /// The user has agreed to close.
    void finish();

    Settings settings;
    Recovery recovery;

private:
    const Session* session_;
    Notices* notices_;
    Path settingsFile_;
    Settings saved_;
    double dueAt_ = kInfinity;
    bool warned_ = false;
};

}  // namespace shadelab
