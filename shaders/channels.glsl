// Shows one ingredient of the lighting, evaluated wherever the shading model would evaluate the whole.
#include "lights.glsl"

const int NORMALS = 1, N_DOT_L = 2, DEPTH = 3, ATTENUATION = 4, SHADOW = 5;

float ingredientOfLight(int i, int type, bool shadows, Surface surface) {
    vec3 N = surface.normal;
    if (CHANNEL == N_DOT_L) {
        Incident light = incident(i, 0, type == AREA ? POINT : type, false, surface);
        return lambert(N, light.L);
    }
    int points = type == AREA ? rectangles[i].points : 1;
    float sum = 0.0;
    for (int k = 0; k < points; ++k) {
        Incident light = incident(i, k, type, shadows, surface);
        sum += CHANNEL == ATTENUATION ? light.falloff : light.S;
    }
    return sum / float(points);
}

Radiance illuminate(Surface surface) {
    vec3 N = surface.normal;
    vec3 shown = vec3(0.0);
#define SHOW_LIGHT(i, type, shadows) shown = vec3(ingredientOfLight(i, type, shadows, surface));
    FOR_EACH_LIGHT(SHOW_LIGHT)
    if (CHANNEL == NORMALS) shown = 0.5 + 0.5 * N;
    if (CHANNEL == DEPTH) {
        shown = vec3((depthRange.y - dot(surface.position - eye, forward)) / (depthRange.y - depthRange.x));
    }
    return Radiance(vec3(0.0), shown);
}
