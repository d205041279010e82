// The lighting equation with what came after Phong: maps, metals, a sky and mirrors.
#include "finish.glsl"
#include "lights.glsl"
#include "reflection.glsl"
#include "environment.glsl"

Radiance illuminate(Surface surface, Finish finish) {
    vec3 N = finish.N;  // @mapped-normal
    vec3 V = unit(viewer.xyz - viewer.w * surface.position);
    Material m = finish.m;
    // A texture tints a metal's highlight too, but for the part that a black metal would still have.
    Material black = m;
    if (MICROFACETS) black.Od = vec3(0.0);

    Radiance ambient = Radiance(m.ka * m.Oa * Ia, vec3(0.0));
    if (SKY_LIGHT) ambient = skyLight(N, V, m);
    vec3 matte = finish.occlusion * ambient.matte;
    vec3 gloss = finish.occlusion * ambient.gloss + m.E;
    for (int i = 0; i < lightCount; ++i) {  // @each-light
        Light light = lights[i];  // @light
        for (int k = 0; k < light.points; ++k) {
            Incident ray = incident(light, k, surface);
            Reflectance reflected = reflection(N, ray.L, V, m);
            vec3 untinted = MICROFACETS ? reflection(N, ray.L, V, black).specular : reflected.specular;
            float arriving = ray.S * ray.falloff / float(light.points);
            matte += arriving * (reflected.diffuse * light.Id + (reflected.specular - untinted) * light.Is);
            gloss += arriving * untinted * light.Is;
        }
    }
    if (MIRRORS) gloss += mirrored(N, V);
    return Radiance(matte * surface.tint, gloss);
}
