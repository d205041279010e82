#pragma once

#include "scene/parameter.hpp"

namespace shadelab {

/// The material of one part of an object: the file's, then the object's keys, then that part's keys.
Material materialOf(const Object& object, int part, const std::optional<Material>& fromFile);

using ImageKey = std::optional<std::string> MaterialKeys::*;

/// The texture or the normal map that the scene gives a part; absent when the file's own holds.
std::optional<std::string> imageOf(const Object& object, int part, ImageKey key);

/// Every key but those two.
MaterialKeys keysOf(const Material& material);

/// Like Address::get, but a key that is not given yields the value that holds in its place.
Value valueInForce(const Address& address, const Scene& scene, const std::optional<Material>& fromFile = {});

}  // namespace shadelab
