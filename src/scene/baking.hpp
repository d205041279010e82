#pragma once

#include "scene/scene.hpp"

/// A scene keeps what its light was baked with, and not the light itself, which is traced again when it is shown.
namespace shadelab {

/// For Tracing::bakedWith: the lights and the objects' places, as they are now.
std::string bakeRecordOf(const Scene& scene);

/// The scene as it was baked, with nothing left of how it is looked at. The record of an object that has gone is
/// passed over. Throws an Error for a record that cannot be read.
Scene sceneAsBaked(const Scene& scene);

/// Whether a light or an object has moved since.
bool bakeIsStale(const Scene& scene);

}  // namespace shadelab
