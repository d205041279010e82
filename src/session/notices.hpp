#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace shadelab {

enum class Severity { Info, Warning, Error };

struct Notice {
    Severity severity = Severity::Info;
    std::string text;
    std::optional<double> shownSince;
};

/// The few latest things that the user should hear of. An error stays until it is dismissed.
class Notices {
public:
    void post(Severity severity, std::string text);
    /// Runs it, and turns its failure into a notice. Says whether it worked.
    bool attempt(const std::function<void()>& work);

    const std::vector<Notice>& all() const { return notices_; }
    /// Takes the text that was posted.
    void dismiss(std::string text);
    void dismissErrors();
    void dismissAll() { notices_.clear(); }

    /// Call when they are shown. Drops those whose time is up, and returns the seconds until the next one's is.
    double expire(double now);

private:
    std::vector<Notice> notices_;
};

}  // namespace shadelab
