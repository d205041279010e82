// Turns a pixel's samples into its colour.
#include "passes/samples.glsl"

out vec4 pixel;

#if MSAA_SAMPLES
uniform sampler2DMS image;

vec4 mean(ivec2 place) {
    vec4 sum = vec4(0.0);
    for (int i = 0; i < MSAA_SAMPLES; ++i) sum += asLight(texelFetch(image, place, i));
    return sum / float(MSAA_SAMPLES);
}
#else
uniform sampler2D image;

vec4 mean(ivec2 place) {
    return texelFetch(image, place, 0);
}
#endif

void main() {
    pixel = mean(ivec2(gl_FragCoord.xy));
    pixel.rgb /= max(pixel.a, 1e-6);  // samples of a transparent background add no colour
    if (SRGB) pixel.rgb = encodeSrgb(pixel.rgb);
}
