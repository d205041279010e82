#pragma once

#include "session/lab.hpp"
#include "session/settings.hpp"
#include "ui/dialogs/dialogs.hpp"

namespace shadelab::ui {

/// Copies a link to what is on show, for the site that the user names.
std::unique_ptr<Dialog> linkDialog(Lab& lab, Settings& settings);

}  // namespace shadelab::ui
