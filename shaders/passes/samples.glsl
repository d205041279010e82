// Samples are averaged as light, so they are decoded first and the mean is encoded last.
#include "srgb.glsl"

// A stored colour has been multiplied by its alpha.
vec4 asLight(vec4 stored) {
    return SRGB ? vec4(stored.a * decodeSrgb(stored.rgb / max(stored.a, 1e-6)), stored.a) : stored;
}
