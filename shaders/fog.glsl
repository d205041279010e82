// The share f of the fog's colour at a point.
#include "uniforms.glsl"

const int NO_FOG = 0, LINEAR = 1, EXP = 2, EXP2 = 3, DEPTH_CUE = 4;

float fogFactor(vec3 P, float depth) {
    float d = FOG_RADIAL ? distance(P, eye) : depth;
    float thickness = fogDensity * max(d, 0.0);
    if (FOG == EXP) return 1.0 - exp(-thickness);
    if (FOG == EXP2) return 1.0 - exp(-thickness * thickness);

    // With no room between start and end, the ramp is a step.
    float t = fogStart == fogEnd ? step(fogStart, d) : clamp((d - fogStart) / (fogEnd - fogStart), 0.0, 1.0);
    return FOG == LINEAR ? t : 1.0 - mix(fogScales.x, fogScales.y, t);
}
