// The lighting equation. Flat, Gouraud and Phong shading differ only in where they call illuminate().
#include "lights.glsl"
#include "reflection.glsl"

Radiance illuminate(Surface surface) {
    vec3 N = surface.normal;  // @normal
    vec3 V = unit(viewer.xyz - viewer.w * surface.position);

    vec3 ambient = material.ka * material.Oa * Ia;
    vec3 diffuse = vec3(0.0);
    vec3 specular = vec3(0.0);
    for (int i = 0; i < lightCount; ++i) {  // @each-light
        Light light = lights[i];  // @light
        for (int k = 0; k < light.points; ++k) {  // only an area light has more than one
            Incident ray = incident(light, k, surface);
            Reflectance reflected = reflection(N, ray.L, V, material);
            float arriving = ray.S * ray.falloff / float(light.points);
            diffuse += arriving * reflected.diffuse * light.Id;
            specular += arriving * reflected.specular * light.Is;
        }
    }
    return Radiance((ambient + diffuse) * surface.tint, material.E + specular);
}
