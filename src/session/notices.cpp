#include "session/notices.hpp"

#include "base/math.hpp"

#include <algorithm>
#include <stdexcept>

namespace shadelab {
namespace {

constexpr std::size_t kMostNotices = 3;

std::string shortened(std::string text) {
    constexpr std::size_t kLongest = 600;
    constexpr std::string_view kCut = " …";
    if (text.size() <= kLongest + kCut.size()) return text;
    std::size_t end = std::min(text.rfind(' ', kLongest), kLongest);
    while (end > 0 && (text[end] & 0xC0) == 0x80) --end;  // Not within a character.
    return text.erase(end).append(kCut);
}

double secondsOnShow(Severity severity) {
    return severity == Severity::Info ? 4 : severity == Severity::Warning ? 15 : kInfinity;
}

}  // namespace

void Notices::post(Severity severity, std::string text) {
    dismiss(text);
    notices_.push_back({severity, shortened(std::move(text))});
    if (notices_.size() > kMostNotices) notices_.erase(notices_.begin());
}

bool Notices::attempt(const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const std::bad_alloc&) {
        post(Severity::Error, "There is not enough memory for this.");
    } catch (const std::runtime_error& error) {
        post(Severity::Error, error.what());
    }
    return false;
}

void Notices::dismiss(std::string text) {
    std::erase_if(notices_,
                  [shown = shortened(std::move(text))](const Notice& notice) { return notice.text == shown; });
}

void Notices::dismissErrors() {
    std::erase_if(notices_, [](const Notice& notice) { return notice.severity == Severity::Error; });
}

double Notices::expire(double now) {
    const auto secondsLeft = [&](const Notice& notice) {
        return notice.shownSince.value_or(now) + secondsOnShow(notice.severity) - now;
    };
    std::erase_if(notices_, [&](const Notice& notice) { return secondsLeft(notice) <= 0; });
    double next = kInfinity;
    for (Notice& notice : notices_) {
        notice.shownSince = notice.shownSince.value_or(now);
        next = std::min(next, secondsLeft(notice));
    }
    return next;
}

}  // namespace shadelab
