// Shows one ingredient of the lighting, evaluated wherever the shading model would evaluate the whole.
#include "finish.glsl"
#include "lights.glsl"
#include "reflection/ggx.glsl"

const int NORMALS = 1, N_DOT_L = 2, DEPTH = 3, ATTENUATION = 4, SHADOW = 5, DISTRIBUTION = 8, FRESNEL = 9, MASKING = 10;

// D is shown as a share of its peak.
vec3 facetFactor(vec3 N, vec3 L, vec3 V, Material m) {
    vec3 H = unit(L + V);
    float NL = max(dot(N, L), 0.0), NV = max(dot(N, V), 1e-4);
    float a = max(m.roughness * m.roughness, 1e-3);
    if (CHANNEL == FRESNEL) return fresnel(mix(vec3(0.04), m.Od, m.metallic), dot(V, H));
    if (CHANNEL == MASKING) return vec3(4.0 * NL * NV * visibility(NL, NV, a * a));
    return vec3(distribution(clamp(dot(N, H), 0.0, 1.0), a * a) / distribution(1.0, a * a));
}

Radiance illuminate(Surface surface, Finish finish) {
    vec3 N = finish.N;  // @mapped-normal
    vec3 V = unit(viewer.xyz - viewer.w * surface.position);

    vec3 shown = vec3(0.0);
    for (int i = 0; i < lightCount; ++i) {  // @each-light
        Light light = lights[i];  // @light
        if (CHANNEL == N_DOT_L || CHANNEL >= DISTRIBUTION) {
            if (light.type == AREA) light.type = POINT;  // its centre stands for it
            vec3 L = incident(light, 0, surface).L;
            shown += CHANNEL == N_DOT_L ? vec3(lambert(N, L)) : facetFactor(N, L, V, finish.m);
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
