// Toon: light in three bands, and a highlight
// that is either on or off.
Reflectance reflection(vec3 N, vec3 L, vec3 V,
                       Material m) {
    float bands = ceil(lambert(N, L) * 3.0) / 3.0;
    vec3 R = 2.0 * dot(N, L) * N - L;
    float glint = shine(N, L, dot(R, V), m.n);
    return Reflectance(
        m.kd * m.Od * bands,
        m.ks * m.Os * step(0.5, glint));
}
