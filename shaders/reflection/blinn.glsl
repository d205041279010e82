// Blinn-Phong reflection: the highlight is brightest where N meets H, halfway between L and V.
Reflectance reflection(vec3 N, vec3 L, vec3 V, Material m) {
    vec3 H = unit(L + V);
    return Reflectance(m.kd * m.Od * lambert(N, L), m.ks * m.Os * shine(N, L, dot(N, H), m.n));
}
