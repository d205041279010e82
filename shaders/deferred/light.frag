// The second half of Phong shading for a dense model: light what keep.frag left in each pixel.
#include "fragment.glsl"

in vec3 rayOrigin, rayDirection;

// llvmpipe spends 25 instructions on each float of a uniform here, and one on a flat input. With only one triangle to
// set up, it pays to hand over as inputs what illuminate() reads most.
flat in Light handedLights[4];  // as many as fit
flat in Material handedMaterial;
flat in vec4 handedViewer;
flat in vec3 handedIa;

Light allLights[16];

void gatherLights() {
#define GATHER(i, type, shadows) allLights[i] = i < 4 ? handedLights[i % 4] : lights[i];
    FOR_EACH_LIGHT(GATHER)
}

#define lights allLights
#define material handedMaterial
#define viewer handedViewer
#define Ia handedIa
#include "illuminate.glsl"

void main() {
    gatherLights();
    vec4 kept = texelFetch(image, ivec2(gl_FragCoord.xy), 0);
    vec3 P = rayOrigin + kept.w * rayDirection;
    vec3 N = RENORMALIZE ? unit(kept.xyz) : kept.xyz;
    showWith(illuminate(Surface(P, N, vec3(1.0), 0.0)), vec3(1.0), fogFactor(sightOf(P)));
}
