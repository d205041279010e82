// The sky along each pixel's ray.
#include "sky.glsl"
#include "srgb.glsl"
#include "tone_map.glsl"

uniform mat4 directionFromPixel;

out vec4 pixel;

void main() {
    vec3 direction = (directionFromPixel * vec4(gl_FragCoord.xy, 0.0, 1.0)).xyz;
    vec3 color = clamp(toneMapped(skyBrightness * skyAlong(direction)), 0.0, 1.0);
    pixel = vec4(SRGB ? encodeSrgb(color) : color, 1.0);
}
