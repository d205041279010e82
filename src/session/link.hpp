#pragma once

#include "base/json_fwd.hpp"
#include "session/lab.hpp"

/// What a lab shows, as the text after the # of a URL. A link names files, without their folders, and carries
/// none but shaders.
namespace shadelab {

std::string formatLink(const Lab& lab);
/// The one that can be typed, which names only the step. Empty outside a built-in lesson.
std::string shortLinkTo(const Session& session);

/// The shaders' files whose text is in it, with their folders.
std::vector<std::string> filesCarriedByLink(const Lab& lab);
/// The names of the models, materials and textures that whoever follows the link will lack.
std::vector<std::string> filesLeftOutOfLink(const Lab& lab);

enum class ReadingPanel { Shut, Open };

struct Link {
    struct Looking {
        Inspection inspection;
        int view = 0;
        int light = 0;
        int object = 0;
    };

    Opened opened;
    std::optional<Looking> looking;             ///< Otherwise the step's own.
    ReadingPanel reading = ReadingPanel::Shut;  ///< Only a visit has it.
};

/// Its files are looked for in `folder`. Throws an Error for a damaged link.
Link parseLink(std::string_view text, const Path& folder);

/// Once the lab has opened the link's document.
void inspectAsLinked(Lab& lab, const Link& link);

/// The two halves of a link's JSON, and its reader. The store and the browser's history use them too.
Json documentJson(const Opened& opened, const Rename& rename);
Json lookingJson(const Lab& lab);
Link readLink(const Json& json, const Path& folder);

/// Gives each file its bare name. A second file of the same name gets a numbered folder.
Rename withoutFolders();

}  // namespace shadelab
