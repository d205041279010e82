#pragma once

#include "base/files.hpp"
#include "scene/parameter.hpp"

namespace shadelab {

/// From "PATH=VALUE", where VALUE is JSON or a bare word. File names are taken relative to `folder`.
Override parseOverride(std::string_view assignment, const Path& folder);
Override makeOverride(const Address& address, const Value& value);

/// Both throw an Error that names the path, and may then leave the scene half changed.
void applyOverride(Scene& scene, const Override& change);
void applyOverrides(Scene& scene, std::span<const Override> changes);

/// Throws an Error for values that are each in range but make no sense together, and for a view that cannot apply.
void validate(const Scene& scene);
/// Throws an Error for a number that was computed, not read, and that no file could hold.
void validateRanges(const Scene& scene);

/// What one view shows: the scene with that view's overrides, and no views of its own.
Scene sceneOfView(const Scene& scene, const View& view);

/// Whether the override sets `path`, a part of it, or a group that gives it.
bool touches(const Override& change, std::string_view path);
bool overridesPath(const View& view, std::string_view path);

/// Replaces an override of the same path, or adds one.
void setOverride(std::vector<Override>& overrides, Override change);

/// The overrides that turn `from` into `to`.
std::vector<Override> differences(const Scene& from, const Scene& to);

}  // namespace shadelab
