#pragma once

#include "ui/dialogs/cards.hpp"
#include "ui/files.hpp"

namespace shadelab::ui {

/// The open lesson's steps, to jump to, and in the user's own lesson to reorder, duplicate and delete.
std::unique_ptr<Dialog> stepList(Lab& lab, Thumbnails& thumbnails, Files& files);

}  // namespace shadelab::ui
