#pragma once

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/json_fwd.hpp"
#include "lessons/lesson.hpp"

/// A lesson with every file that it needs, as one JSON value or as one folder.
namespace shadelab {

/// Throws an Error for a model or a shader that cannot be read.
Json bundleOf(const Lesson& lesson);

/// Writes the files below `folder`, and never outside it.
Lesson unpackBundle(const Json& bundle, const Path& folder);

/// Makes a folder named after `file`, with the lesson and a folder "files" in it, and returns the lesson's file there.
/// Throws an Error, before it writes anything, if that folder holds something else or a file cannot be read.
Path saveWithFiles(const Lesson& lesson, const Path& file, Warnings& warnings);

}  // namespace shadelab
