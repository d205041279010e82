#pragma once

#include "session/recovery.hpp"
#include "ui/workspace.hpp"

namespace shadelab {

/// Keeps the settings and a copy of unsaved work on disk, and offers back what a killed window left.
class Keeper {
public:
    /// Loads the workspace's settings.
    explicit Keeper(ui::Workspace& workspace);

    void offerLeftWork();
    /// Call when the work may have changed. It is written a moment later, so a drag does not write at every frame.
    void noteActivity(double now);
    /// When update() next has something to do.
    double dueAt() const { return dueAt_; }
    void update(double now);
    /// The user has agreed to close.
    void finish();

private:
    ui::Workspace* workspace_;
    Path settingsFile_;
    Settings saved_;
    Recovery recovery_;
    double dueAt_ = kInfinity;
    bool warned_ = false;
};

}  // namespace shadelab
