// How light from each kind of source arrives at a point.
#include "cosines.glsl"
#include "shadows.glsl"

struct Incident {
    vec3 L;
    float falloff;  // f_att * f_range * f_spot
    float S;
};

float attenuation(Light light, float d) {
    // The least divisor is never 0, so that (0, 0, 0) is very bright and not undefined.
    return 1.0 / max(dot(light.attenuation, vec3(1.0, d, d * d)), light.leastDivisor);
}

float rangeWindow(Light light, float d) {
    float x = min(d * light.inverseRange, 1.0);
    return 1.0 - (x * x) * (x * x);
}

float spot(Light light, float c) {
    // smoothstep() written out, because it is undefined for a hard edge, where its two limits meet.
    float t = clamp((min(c, 1.0) - light.cosOuter) * light.inversePenumbra, 0.0, 1.0);
    return cosinePower(c, light.exponent) * t * t * (3.0 - 2.0 * t);
}

// An area light is the mean of point lights on a lattice.
vec3 offsetOnRectangle(Rectangle rectangle, int k) {
    int row = (k * rectangle.stride + rectangle.stride / 2) % rectangle.points;
    vec2 place = (vec2(k, row) + 0.5) / float(rectangle.points) - 0.5;
    return place.x * rectangle.width + place.y * rectangle.height;
}

// From point k of light i. Only an area light has more than one.
Incident incident(int i, int k, int type, bool shadows, Surface surface) {
    vec3 source = lights[i].position;
    if (type == AREA) source += offsetOnRectangle(rectangles[i], k);
    vec3 L = -lights[i].direction;
    float falloff = 1.0;
    if (type != DIRECTIONAL) {
        vec3 toLight = source - surface.position;
        L = unit(toLight);
        float d = dot(L, toLight);
        falloff = attenuation(lights[i], d) * rangeWindow(lights[i], d);
    }
    if (type == SPOT) falloff *= spot(lights[i], dot(lights[i].direction, -L));
    if (type == AREA) falloff *= max(dot(lights[i].direction, -L), 0.0);
    return Incident(L, falloff, shadows ? shadow(shadowMaps[i], k, type, source, L, surface) : 1.0);
}
