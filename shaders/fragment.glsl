// What every fragment shader ends with: texture, clamp, fog and encoding, in that order.
#include "surface.glsl"
#include "fog.glsl"
#include "srgb.glsl"
#include "depth.glsl"

INTERPOLATED in vec3 position;
INTERPOLATED in vec2 uv;
INTERPOLATED in float eyeDepth, vertexFog;

uniform sampler2D image;

out vec4 pixel;

bool showsBack() {
    return TWO_SIDED && !gl_FrontFacing;
}

Radiance sideSeen(Radiance front, Radiance back) {
    if (showsBack()) return back;
    return front;
}

// v points up, and an image's rows run down.
vec2 inImage(vec2 at) {
    return vec2(at.x, 1.0 - at.y);
}

void showWith(Radiance light, vec3 texel, float fog) {
    vec3 color = clampColor(light.matte * texel + light.gloss);
    if (FOG != NO_FOG) color = mix(color, fogColor, fog);
    if (SRGB) color = encodeSrgb(color);  // @encode
    pixel = vec4(color, 1.0);
    writeDepth();
}

void show(Radiance light) {
    vec3 texel = TEXTURED ? texture(image, inImage(uv)).rgb : vec3(1.0);
    showWith(light, texel, FOG_PER_VERTEX ? vertexFog : fogFactor(position, eyeDepth));
}
