#pragma once

#include "draw/display_list.hpp"

namespace shadelab {

/// One <svg> element, fit for a file or for the inside of a page. Each label is one <text>.
std::string toSvg(const DisplayList& list, vec2 size);

/// For the text or a quoted attribute of HTML or SVG.
std::string escapeXml(std::string_view text);
/// "#rrggbb", without the alpha.
std::string cssColor(Color color);

}  // namespace shadelab
