// Phong reflection: the highlight is brightest
// where V meets the mirror direction R.
Reflectance reflection(vec3 N, vec3 L, vec3 V,
                       Material m) {
    vec3 R = 2.0 * dot(N, L) * N - L;
    return Reflectance(
        m.kd * m.Od * lambert(N, L),
        m.ks * m.Os * shine(N, L, dot(R, V), m.n));
}
