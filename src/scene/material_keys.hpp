#pragma once

#include "scene/parameter.hpp"

namespace shadelab {

/// The material of one part of an object: the file's, then the object's keys, then that part's keys.
Material materialOf(const Object& object, int part, const std::optional<Material>& fromFile);

/// The texture key that holds for a part; absent when the file's own texture does.
std::optional<std::string> textureOf(const Object& object, int part);
/// Likewise.
std::optional<bool> crispnessOf(const Object& object, int part);

/// Every key of `material` but those two.
MaterialKeys keysOf(const Material& material);

/// Like Address::get, but a key that is not given yields the value that holds in its place.
Value valueInForce(const Address& address, const Scene& scene, const std::optional<Material>& fromFile = {});

}  // namespace shadelab
