#pragma once

#include <cstddef>
#include <functional>

namespace shadelab {

#ifdef __EMSCRIPTEN__
inline constexpr bool kHasThreads = false;
#else
inline constexpr bool kHasThreads = true;
#endif

/// One for each of the processor's cores, unless SHADELAB_THREADS gives another number. 1 in a browser.
int threadCount();

/// Calls `work` on so many threads at once, of which one is the caller's, and waits for them all.
void onThreads(int count, const std::function<void()>& work);

/// Calls both, on two threads where there are that many.
void atOnce(const std::function<void()>& one, const std::function<void()>& other);

/// The numbers from `first` up to `end`.
struct Stretch {
    std::size_t first = 0;
    std::size_t end = 0;

    bool holds(std::size_t number) const { return number >= first && number < end; }
};

/// Parts the numbers below `count` among a few threads, if they are enough to be worth it.
void inStretches(std::size_t count, const std::function<void(Stretch)>& work);

}  // namespace shadelab
