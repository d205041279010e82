#pragma once

#include "session/lab.hpp"

/// What a lab shows, as the text after the # of a URL. A link names files, without their folders, but carries none.
namespace shadelab {

std::string formatLink(const Lab& lab);

/// The names of the models and textures that whoever follows the link will lack.
std::vector<std::string> filesLeftOutOfLink(const Lab& lab);

struct Link {
    Opened opened;
    Inspection inspection;
    int view = 0;
};

/// Its files are looked for in `folder`. Throws an Error for a damaged link.
Link parseLink(std::string_view text, const Path& folder);

/// Once the lab has opened the link's document.
void inspectAsLinked(Lab& lab, const Link& link);

}  // namespace shadelab
