#pragma once

#include "ui/dialogs/dialogs.hpp"

namespace shadelab::ui {

std::unique_ptr<Dialog> shortcutSheet();

}  // namespace shadelab::ui
