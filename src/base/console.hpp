#pragma once

#include <string>

/// One program serves the command line and the desktop, which only on Windows takes any work.
namespace shadelab::platform {

/// Has the console show UTF-8 until the program ends.
void useUtf8Console();

/// Closes the console if it was opened only for this program, as by a double click.
void closeOwnConsole();

/// To standard error, or in a box when that leads nowhere.
void showFatalError(const std::string& message);

}  // namespace shadelab::platform
