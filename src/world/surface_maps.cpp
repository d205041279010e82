#include "world/surface_maps.hpp"

#include "base/srgb.hpp"
#include "world/texture_lookup.hpp"

namespace shadelab {
namespace {

Bump bumpOf(const dvec3& texel, double strength, const Mistakes& mistakes, const BlendedFrame& frame) {
    const dvec3 N = unit(frame.normal);
    const dvec3 T = unit(dvec3(frame.tangent) - N * glm::dot(N, dvec3(frame.tangent)));
    const dvec3 B = glm::cross(N, T) * (frame.tangent.w < 0 ? -1.0 : 1.0);
    const double side = frame.back ? -1 : 1;
    Bump bump{side * T, side * B, side * N, texel};
    bump.inFrame = unit((2.0 * (mistakes.srgbNormalMap ? decodeSrgb(texel) : texel) - 1.0) *
                        dvec3(strength, mistakes.flippedGreen ? -strength : strength, 1));
    bump.normal = unit(dmat3(bump.T, bump.B, bump.N) * bump.inFrame);
    return bump;
}

Material withNumbers(Material material, const dvec3& texel) {
    material.metallic *= texel.b;
    material.roughness *= texel.g;
    return material;
}

}  // namespace

Finish finishAt(const Instance& instance, const Mistakes& mistakes, const BlendedFrame& frame,
                const std::function<dvec3(const Texture&)>& numbersIn) {
    const Material& material = instance.material;
    Finish finish{material};
    if (instance.normalMap)
        finish.bump = bumpOf(numbersIn(instance.normalMap), material.normalStrength, mistakes, frame);
    if (instance.metallicRoughnessMap)
        finish.material = withNumbers(material, numbersIn(instance.metallicRoughnessMap));
    if (instance.occlusionMap)
        finish.occlusion = std::lerp(1.0, numbersIn(instance.occlusionMap).r, material.occlusionStrength);
    return finish;
}

Material materialWithoutMaps(const Instance& instance) {
    if (!instance.metallicRoughnessMap) return instance.material;
    const Texture whole{instance.metallicRoughnessMap.image, {.minify = Filter::Nearest, .mipmaps = Mipmaps::Nearest}};
    return withNumbers(instance.material, sampleTexture(whole, Encoding::None, dvec2(0.5), {{1, 0}, {0, 1}}));
}

dvec4 tangentOf(const Instance& instance, Index vertex) {
    if (!instance.normalMap) return dvec4(0);
    const dvec4 own = instance.geometry->mesh.tangents[vertex];
    return {unit(dmat3(instance.worldFromObject) * dvec3(own)), instance.mirrored() ? -own.w : own.w};
}

}  // namespace shadelab
