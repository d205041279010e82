// The lighting equation. Flat, Gouraud and Phong shading differ only in where they call illuminate().
#include "lights.glsl"
#include "reflection.glsl"

void addPoint(int i, Incident light, float weight, vec3 N, vec3 V, inout Reflectance sum) {
    Reflectance reflected = reflection(N, light.L, V, material);
    float arriving = weight * light.S * light.falloff;
    sum.diffuse += arriving * reflected.diffuse * lights[i].Id;
    sum.specular += arriving * reflected.specular * lights[i].Is;
}

void addLight(int i, int type, bool shadows, Surface surface, vec3 N, vec3 V, inout Reflectance sum) {
    if (type == AREA) {
        for (int k = 0; k < rectangles[i].points; ++k) {
            addPoint(i, incident(i, k, type, shadows, surface), 1.0 / float(rectangles[i].points), N, V, sum);
        }
    } else {
        addPoint(i, incident(i, 0, type, shadows, surface), 1.0, N, V, sum);
    }
}

Radiance illuminate(Surface surface) {
    vec3 N = surface.normal;
    vec3 V = unit(viewer.xyz - viewer.w * surface.position);

    Reflectance sum = Reflectance(vec3(0.0), vec3(0.0));
#define ADD_LIGHT(i, type, shadows) addLight(i, type, shadows, surface, N, V, sum);
    FOR_EACH_LIGHT(ADD_LIGHT)

    vec3 ambient = material.ka * material.Oa * Ia;
    return Radiance((ambient + sum.diffuse) * surface.tint, material.E + sum.specular);
}
