#pragma once

#include "base/json.hpp"
#include "lessons/lesson.hpp"

/// A lesson with every file that it needs, as one JSON value.
namespace shadelab {

/// Throws an Error for a model or a shader that cannot be read.
Json bundleOf(const Lesson& lesson);

/// Writes the files below `folder`, and never outside it.
Lesson unpackBundle(const Json& bundle, const Path& folder);

}  // namespace shadelab
