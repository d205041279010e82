#pragma once

#include "base/error.hpp"

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string>

namespace shadelab {

/// Each fuzzer defines this. Any exception that leaves it is a finding.
void fuzz(const std::string& input);

/// It does not exist, so no relative name in an input leads to a file.
inline constexpr const char* kFuzzFolder = "/shadelab-fuzz/folder";

inline void require(bool holds, const char* property) {
    if (holds) return;
    fmt::print(stderr, "This does not hold: {}\n", property);
    std::abort();
}

/// Nothing when `read` refuses its input.
template <typename Read>
auto unlessRefused(Read read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const Error&) {
        return std::nullopt;
    }
}

}  // namespace shadelab
