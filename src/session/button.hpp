#pragma once

#include <functional>
#include <optional>
#include <string>

namespace shadelab {

/// Or a menu's item, whichever front end draws it.
struct Button {
    std::string label;            ///< Markup.
    std::function<void()> press;  ///< Empty when it is disabled.
    std::optional<bool> pressed;  ///< Of one that toggles.
    bool accent = false;
    std::string name;  ///< For a label that is only a sign.
};

/// For Button::press.
inline std::function<void()> when(bool possible, std::function<void()> press) {
    return possible ? std::move(press) : nullptr;
}

}  // namespace shadelab
