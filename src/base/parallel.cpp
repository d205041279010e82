#include "base/parallel.hpp"

#include "base/text.hpp"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <future>
#include <thread>
#include <vector>

namespace shadelab {

int threadCount() {
    if (!kHasThreads) return 1;
    const char* given = std::getenv("SHADELAB_THREADS");
    const double cores = std::thread::hardware_concurrency();
    return static_cast<int>(std::clamp(given != nullptr ? parseNumber(given).value_or(cores) : cores, 1.0, 256.0));
}

void onThreads(int count, const std::function<void()>& work) {
    std::vector<std::future<void>> others;
    for (int i = 1; i < count; ++i) others.push_back(std::async(std::launch::async, work));
    work();
    for (std::future<void>& other : others) other.get();
}

void atOnce(const std::function<void()>& one, const std::function<void()>& other) {
    std::future<void> aside = std::async(threadCount() > 1 ? std::launch::async : std::launch::deferred, other);
    one();
    aside.get();
}

void inStretches(std::size_t count, const std::function<void(Stretch)>& work) {
    constexpr std::size_t kShortest = 15'000;
    constexpr int kMostThreads = 4;  // More would only wait for memory.
    const std::size_t parts = std::clamp<std::size_t>(count / kShortest, 1, std::min(threadCount(), kMostThreads));
    std::atomic<std::size_t> next = 0;
    onThreads(static_cast<int>(parts), [&] {
        const std::size_t part = next++;
        work({count * part / parts, count * (part + 1) / parts});
    });
}

}  // namespace shadelab
