// A point to be lit, and the light that leaves it.
#include "uniforms.glsl"

struct Surface {
    vec3 position;
    vec3 normal;
    vec3 tint;    // the vertex colour
    float bulge;  // a bent polygon's centre can lie this far under its triangles, which must not shadow it
};

// In two parts, because a texture multiplies only the first.
struct Radiance {
    vec3 matte;  // ambient + diffuse
    vec3 gloss;  // emissive + specular
};

// normalize(), except that the zero vector stays zero where GLSL would leave it undefined.
vec3 unit(vec3 v) {
    return v * inversesqrt(max(dot(v, v), 1e-36));
}

Surface toWorld(vec3 position, vec3 normal, vec3 color) {
    vec3 N = unit(normalMatrix * normal);  // @normal-to-world
    return Surface((worldFromObject * vec4(position, 1.0)).xyz, N, VERTEX_COLORS ? color : vec3(1.0), 0.0);
}

// Along the viewing direction.
float depthOf(vec3 P) {
    return dot(P - eye, forward);
}

Surface flipped(Surface surface) {
    return Surface(surface.position, -surface.normal, surface.tint, surface.bulge);
}

vec3 clampColor(vec3 color) {  // @before-clamp
    return clamp(color, 0.0, 1.0);  // @clamp
}

// Light is clamped where it is evaluated, before it is interpolated.
Radiance clamped(Radiance light) {
    if (TEXTURED) return Radiance(clampColor(light.matte), clampColor(light.gloss));  // @clamp-parts
    return Radiance(vec3(0.0), clampColor(light.matte + light.gloss));  // @clamp-sum
}
