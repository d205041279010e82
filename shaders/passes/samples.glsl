// Samples are averaged as light, so they are decoded first and the mean is encoded last.
#include "srgb.glsl"

vec4 asLight(vec4 stored) {
    return SRGB ? vec4(decodeSrgb(stored.rgb), stored.a) : stored;
}
