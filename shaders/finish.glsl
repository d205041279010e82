// What a surface is like at one point. Maps change it from pixel to pixel.
#include "surface.glsl"

struct Finish {
    vec3 N;
    Material m;
    float occlusion;  // the share of the ambient light that reaches it
};

Radiance illuminate(Surface surface, Finish finish);

Radiance illuminate(Surface surface) {
    return illuminate(surface, Finish(surface.normal, material, 1.0));
}
