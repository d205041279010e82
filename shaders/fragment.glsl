// What every fragment shader ends with: texture, clamp, fog and encoding, in that order.
#include "surface.glsl"
#include "fog.glsl"
#include "srgb.glsl"
#include "depth.glsl"

INTERPOLATED in vec3 position;
INTERPOLATED in vec2 uv;
INTERPOLATED in vec4 sight;
INTERPOLATED in float vertexFog;
flat in vec3 handedFogColor;

uniform sampler2D image;

out vec4 pixel;

bool showsBack() {
    return TWO_SIDED && !gl_FrontFacing;
}

// v points up, and an image's rows run down.
vec2 inImage(vec2 at) {
    return vec2(at.x, 1.0 - at.y);
}

void showWith(Radiance light, vec3 texel, float fog) {
    vec3 color = clampColor(light.matte * texel + light.gloss);
    if (FOG != NO_FOG) color = mix(color, handedFogColor, fog);
    if (SRGB) color = encodeSrgb(color);
    pixel = vec4(color, 1.0);
    writeDepth();
}

void show(Radiance light) {
    vec3 texel = TEXTURED ? texture(image, inImage(uv)).rgb : vec3(1.0);
    showWith(light, texel, FOG_PER_VERTEX ? vertexFog : fogFactor(sight));
}
