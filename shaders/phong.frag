// Light once per pixel, with a blended normal.
#include "fragment.glsl"
#include "illuminate.glsl"

INTERPOLATED in vec3 normal, tint;

void main() {
    vec3 N = RENORMALIZE ? unit(normal) : normal;  // @renormalize
    if (showsBack()) N = -N;
    show(illuminate(Surface(position, N, tint, 0.0)));
}
