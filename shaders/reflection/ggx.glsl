// GGX, as in glTF: the surface is tiny mirrors,
// of which only those that face H send L to V.

// D: how many of them face H.
float distribution(float NH, float a2) {
    float spread = NH * NH * (a2 - 1.0) + 1.0;
    return a2 / (3.14159265 * spread * spread);  // @distribution
}

// F: how much one mirrors, from F0 head on.
vec3 fresnel(vec3 F0, float VH) {
    return F0 + (1.0 - F0) * cosinePower(1.0 - VH, 5.0);  // @fresnel
}

// G / (4 NL NV), where G is the share that
// both the light and the eye can see.
float visibility(float NL, float NV, float a2) {
    float sum = NV * sqrt(a2 + (1.0 - a2) * NL * NL)
              + NL * sqrt(a2 + (1.0 - a2) * NV * NV);
    return 0.5 / sum;  // @masking
}

Reflectance reflection(vec3 N, vec3 L, vec3 V,
                       Material m) {
    vec3 H = unit(L + V);
    float NL = max(dot(N, L), 0.0);
    float NV = max(dot(N, V), 1e-4);
    float NH = clamp(dot(N, H), 0.0, 1.0);
    float a = max(m.roughness * m.roughness, 1e-3);

    vec3 F0 = mix(vec3(0.04), m.Od, m.metallic);
    vec3 entering = (1.0 - m.metallic)
        * (1.0 - fresnel(vec3(0.04), dot(V, H)));
    return Reflectance(
        entering * m.Od * lambert(N, L),
        3.14159265 * NL * distribution(NH, a * a)
            * visibility(NL, NV, a * a)
            * fresnel(F0, dot(V, H)));
}
