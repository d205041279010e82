#pragma once

#include <string>

/// Descriptions of the scene format, made from the table of parameters.
namespace shadelab {

std::string sceneSchema();
/// A Markdown table of every key.
std::string sceneKeysPage();

}  // namespace shadelab
