#pragma once

#include "lighting/illuminate.hpp"
#include "probe/pick.hpp"
#include "world/surface_maps.hpp"
#include "world/texture_lookup.hpp"

namespace shadelab {

/// A vertex that has a share in the pixel.
struct BlendedVertex {
    SurfacePoint point;
    double weight = 0;
    std::optional<Illumination> light;  ///< Under Gouraud shading.
};

/// How a pixel gets its colour, step by step, in double precision.
struct Explanation {
    SurfaceHit hit;
    int object = 0;
    Index polygon = 0;
    std::vector<dvec3> outline;  ///< The polygon's corners, in the world.
    ShadingModel model = ShadingModel::Phong;
    Material material;  ///< With what its maps hold at this pixel.
    std::optional<Bump> bump;

    std::vector<BlendedVertex> vertices;
    double blendLength = 1;  ///< Of the blended normal, before it is made unit.
    /// The one evaluation behind the pixel, for flat and Phong shading. Under Gouraud, what Phong's would have been.
    Illumination light;

    std::optional<dvec3> texel;
    dvec2 uv{0};  ///< Both only where there is a texture or a map.
    Footprint footprint;
    Terms terms;       ///< At this pixel: blended under Gouraud, and with the texture.
    dvec3 clamped{0};  ///< After the exposure and the tone map.
    double fogDistance = 0;
    double fog = 0;
    dvec3 fogged{0};
    struct Blend {
        double opacity = 1;
        dvec3 own{0}, behind{0};
    };
    std::optional<Blend> blend;  ///< For a surface that is not opaque.
    dvec3 color{0};              ///< After encoding and blending, or the value of the channel on show.
    dvec3 perPixelColor{0};      ///< What Phong shading would have given.
};

Explanation explain(const Scene& scene, const World& world, const Viewpoint& viewpoint, const SurfaceHit& hit);

/// How textures and shadows are read, which is where a GPU is free to differ.
struct Lookups {
    std::function<dvec4(const Texture& texture, Encoding encoding, dvec2 uv, const Footprint& footprint)> texel;
    decltype(texel) numbers;  ///< For the maps that hold no colour.
    decltype(Surroundings::blocked) blocked;
};

/// Those of explain(): OpenGL's ideal filter, and exact rays.
Lookups exactLookups(const World& world);

/// Only the colour of explain(), with any lookups.
dvec3 colorOf(const Scene& scene, const World& world, const Viewpoint& viewpoint, const SurfaceHit& hit,
              const Lookups& lookups);

/// Whether an exact ray from the point towards a light meets anything.
bool inShadow(const World& world, const SurfacePoint& point, const dvec3& L, double distance);

}  // namespace shadelab
