#pragma once

#include "base/json.hpp"
#include "scene/parameter.hpp"

/// Between a Scene and JSON. Reading a file, --set, a view and a lesson's step all come down to assign().
namespace shadelab {

inline constexpr int kSceneVersion = 1;

/// Sets whatever `path` names: the whole scene (""), a group, a list, a parameter or one of its components.
void assign(Scene& scene, std::string_view path, const Json& value);

Json toJson(const Scene& scene);
Json toJson(const Parameter& parameter, const Value& value);

/// From and to an object whose keys are dotted paths.
std::vector<Override> overridesFromJson(std::string_view place, const Json& json);
Json toJson(const std::vector<Override>& overrides);

/// A Scene holds absolute file names; a document holds them relative to its folder. Both convert the names in `value`,
/// which belongs at `path` of a scene.
Json withAbsoluteFiles(std::string_view path, Json value, const Path& folder);
Json withRelativeFiles(std::string_view path, Json value, const Path& folder);

Json withRenamedFiles(std::string_view path, Json value, const Rename& rename);
Rename relativeTo(const Path& folder);

/// Reads and checks a scene that came from a document in `folder`.
Scene sceneFromJson(const Json& json, const Path& folder);

}  // namespace shadelab
