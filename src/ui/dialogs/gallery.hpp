#pragma once

#include "ui/dialogs/cards.hpp"
#include "ui/files.hpp"

namespace shadelab::ui {

/// The user's own lessons that can still be read, and the built-in ones.
std::unique_ptr<Dialog> gallery(Thumbnails& thumbnails, Files& files, const Settings& settings);

}  // namespace shadelab::ui
