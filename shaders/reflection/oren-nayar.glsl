// Oren and Nayar's rough matte surface (1994).
// It looks flatter than Lambert's, like clay or
// the full moon. With sigma = 0 it is Lambert's.
Reflectance reflection(vec3 N, vec3 L, vec3 V,
                       Material m) {
    float sigma = 0.6;  // facet slope, radians
    float s2 = sigma * sigma;
    float A = 1.0 - 0.5 * s2 / (s2 + 0.33);
    float B = 0.45 * s2 / (s2 + 0.09);

    // cos(azimuth) sin(alpha) tan(beta)
    float NL = dot(N, L), NV = dot(N, V);
    float back = max(dot(L, V) - NL * NV, 0.0)
               / max(max(NL, NV), 1e-4);

    float rough = lambert(N, L) * (A + B * back);
    return Reflectance(m.kd * m.Od * rough,
                       vec3(0.0));
}
