// Shows one ingredient of the lighting, evaluated wherever the shading model would evaluate the whole.
#include "lights.glsl"

const int NORMALS = 1, N_DOT_L = 2, DEPTH = 3, ATTENUATION = 4, SHADOW = 5;

Radiance illuminate(Surface surface) {
    vec3 N = surface.normal;  // @normal

    vec3 shown = vec3(0.0);
    for (int i = 0; i < lightCount; ++i) {  // @each-light
        Light light = lights[i];  // @light
        if (CHANNEL == N_DOT_L) {
            if (light.type == AREA) light.type = POINT;  // its centre stands for it
            shown += lambert(N, incident(light, 0, surface).L);
        } else {
            for (int k = 0; k < light.points; ++k) {
                Incident ray = incident(light, k, surface);
                shown += (CHANNEL == ATTENUATION ? ray.falloff : ray.S) / float(light.points);
            }
        }
    }
    if (CHANNEL == NORMALS) shown = 0.5 + 0.5 * N;
    if (CHANNEL == DEPTH) shown = vec3((depthRange.y - depthOf(surface.position)) / (depthRange.y - depthRange.x));
    return Radiance(vec3(0.0), shown);
}
