// Adds one supersampling pass to the sum.
#include "passes/samples.glsl"

uniform sampler2D image;
uniform float weight;
uniform ivec3 pick;  // the sample's number, this pass's position for it, and how many positions it has

out vec4 pixel;

// The twin of pickOf() in sample_pattern.cpp.
int pickFor(uvec2 place) {
    uint h = place.x * 0x9E3779B1u + place.y * 0x85EBCA77u + uint(pick.x) * 0xC2B2AE3Du;
    h = (h ^ (h >> 15)) * 0x2C1B3C6Du;
    h = (h ^ (h >> 13)) * 0x297A2D39u;
    return int((h >> 16) % uint(pick.z));
}

void main() {
    bool picked = pickFor(uvec2(gl_FragCoord.xy)) == pick.y;
    pixel = (picked ? weight : 0.0) * asLight(texelFetch(image, ivec2(gl_FragCoord.xy), 0));
}
