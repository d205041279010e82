#pragma once

#include "base/platform.hpp"
#include "session/session.hpp"

namespace shadelab {

/// Unsaved work that a killed window left behind.
struct LeftWork {
    Path file;
    Opened opened;
    bool lessonUnsaved = false;
    std::unique_ptr<platform::FileLock> lock;  ///< Keeps a second window from offering the same work.

    void discard();
};

/// Keeps a copy of one window's unsaved work. Only a kill or a crash leaves that copy behind.
class Recovery {
public:
    explicit Recovery(Path folder);

    /// The newest readable work whose window is no longer running.
    std::optional<LeftWork> findLeftWork() const;

    /// Writes the copy, or removes it when all is saved. Throws an Error when it cannot be written.
    void keep(const Session& session);
    /// For when the window closes with the user's consent.
    void clear();

private:
    Path folder_;
    Path file_;
    std::unique_ptr<platform::FileLock> lock_;
    std::string kept_;
};

}  // namespace shadelab
