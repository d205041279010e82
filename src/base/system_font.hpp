#pragma once

#include "base/files.hpp"

namespace shadelab::platform {

/// An installed font file whose first face has the character, in a form that stb_truetype reads. It starts a program or
/// reads whole fonts, so keep the answer.
std::optional<Path> systemFontFor(char32_t character);

}  // namespace shadelab::platform
