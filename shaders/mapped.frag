// Light once per pixel, with what the maps hold there.
#include "fragment.glsl"
#include "illuminate.glsl"
#include "maps.glsl"

INTERPOLATED in vec3 normal, tint;
INTERPOLATED in vec4 tangent;

void main() {
    vec3 N = RENORMALIZE ? unit(normal) : normal;  // @renormalize
    if (showsBack()) N = -N;
    Surface surface = Surface(position, N, tint, 0.0);
    vec2 at = inImage(uv);
    show(illuminate(surface, finishAt(surface, tangent, Footprint(at, dFdx(at), dFdy(at)))));
}
