#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace shadelab {

/// A failure that the user can act on. Its message names the place, the cause and what would be accepted.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

template <typename... Arguments>
[[noreturn]] void fail(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    throw Error(fmt::format(format, std::forward<Arguments>(arguments)...));
}

/// Runs `work`, and puts `place` before the message of any Error that it throws.
template <typename Work>
auto atPlace(std::string_view place, Work&& work) {
    try {
        return work();
    } catch (const Error& error) {
        fail("{}: {}", place, error.what());
    }
}

/// Things that went wrong without stopping the work.
using Warnings = std::vector<std::string>;

/// Unless it is there already.
inline void addWarning(Warnings& warnings, const std::string& warning) {
    if (std::find(warnings.begin(), warnings.end(), warning) == warnings.end()) warnings.push_back(warning);
}

}  // namespace shadelab
