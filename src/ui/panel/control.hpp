#pragma once

#include "ui/workspace.hpp"

namespace shadelab::ui {

/// A parameter's row: its symbol and name, its widget, and a menu to type, reset, compare or animate it.
/// `owner` goes before the name where the section does not say whose it is.
void showControl(Workspace& workspace, const Address& address, std::string_view owner = {});

/// Whether it has any effect in the scene or in one of its views.
bool matters(const Workspace& workspace, const Address& address);

/// The rows of the parameters directly under a path such as "lights.2", leaving out those that do not matter now.
void showControls(Workspace& workspace, std::string_view group, std::initializer_list<std::string_view> except = {});
void showControlIfItMatters(Workspace& workspace, std::string_view path);

}  // namespace shadelab::ui
