#pragma once

#include "scene/scene.hpp"

namespace shadelab {

struct MaterialPreset {
    std::string name;
    MaterialKeys keys;
};

/// Those that suit the scene's reflection model and its encoding.
std::vector<MaterialPreset> materialPresets(const Scene& scene);
/// With the keys that a preset says nothing of taken from `other`.
MaterialKeys withLookOf(MaterialKeys keys, const MaterialKeys& other);
/// Gold stays gold, when another reflection model or encoding has given the presets other numbers.
void renewPresets(Scene& scene, const Scene& before);
/// Changes the encoding, and the colours with it, so that they look as they did.
void encodeAsSrgb(Scene& scene);

}  // namespace shadelab
