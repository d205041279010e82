// Cook and Torrance's tiny mirrors (1982): D is
// how many face H, G how many are not hidden,
// and F how much each reflects (Schlick's fit).
Reflectance reflection(vec3 N, vec3 L, vec3 V,
                       Material m) {
    vec3 H = unit(L + V);
    float NL = lambert(N, L);
    float NV = max(dot(N, V), 1e-3);
    float NH = clamp(dot(N, H), 1e-3, 1.0);
    float VH = clamp(dot(V, H), 1e-3, 1.0);

    // Beckmann's slope, from the shininess.
    float m2 = 2.0 / (m.n + 2.0);
    float c2 = NH * NH;
    float D = exp((c2 - 1.0) / (m2 * c2))
            / (m2 * c2 * c2);
    float G = min(2.0 * NH * min(NV, NL) / VH, 1.0);
    vec3 F = mix(0.2 * m.Os, vec3(1.0),
                 cosinePower(1.0 - VH, 5.0));

    return Reflectance(
        m.kd * m.Od * NL,
        m.ks * D * G * F / (4.0 * NV));
}
