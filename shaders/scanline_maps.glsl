// The maps under scan-line interpolation, with the tangents of four corners blended by their weights.
#include "maps.glsl"
#include "tangent.glsl"

vec4 cornerTexel(int corner, int which);

Finish finishAt(Surface surface, ivec4 ends, vec4 weights, Footprint place) {
    vec4 tangent = vec4(0.0);
    for (int i = 0; i < 4; ++i) tangent += weights[i] * tangentToWorld(cornerTexel(ends[i], 3));
    return finishAt(surface, tangent, place);
}
