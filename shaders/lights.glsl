// How light from each kind of source arrives at a point.
#include "cosines.glsl"
#include "shadows.glsl"

struct Incident {
    vec3 L;
    float falloff;  // f_att * f_range * f_spot
    float S;        // 0 in shadow, 1 in the light
};

float attenuation(Light light, float d) {
    float divisor = light.c1 + light.c2 * d + light.c3 * d * d;
    float f = 1.0 / max(divisor, 1e-12);  // very bright, and not undefined, when all three are 0
    return light.clampAttenuation ? min(f, 1.0) : f;
}

float rangeWindow(Light light, float d) {
    float x = light.range > 0.0 ? min(d / light.range, 1.0) : 0.0;
    return 1.0 - (x * x) * (x * x);
}

// c is the cosine of the angle from the spot's axis.
float spot(Light light, float c) {
    bool soft = light.cosInner > light.cosOuter;
    float edge = soft ? smoothstep(light.cosOuter, light.cosInner, c) : float(min(c, 1.0) > light.cosOuter);
    return cosinePower(c, light.exponent) * edge;
}

// An area light is the mean of point lights on a lattice.
vec3 pointOf(Light light, int k) {
    if (light.type != AREA) return light.position;
    vec2 place = fract((vec2(k, k * light.stride + light.stride / 2) + 0.5) * (1.0 / float(light.points))) - 0.5;
    return light.position + (place.x * light.width + place.y * light.height);
}

Incident incident(Light light, int k, Surface surface) {
    vec3 source = pointOf(light, k);
    vec3 L = -light.direction;
    float falloff = 1.0;
    if (light.type != DIRECTIONAL) {
        L = unit(source - surface.position);
        float d = dot(L, source - surface.position);
        falloff = attenuation(light, d) * rangeWindow(light, d);
    }
    if (light.type == SPOT) falloff *= spot(light, dot(light.direction, -L));
    if (light.type == AREA) falloff *= max(dot(light.direction, -L), 0.0);
    float S = light.shadows ? shadow(light, k, source, L, surface) : 1.0;
    return Incident(L, falloff, S);  // @incident
}
