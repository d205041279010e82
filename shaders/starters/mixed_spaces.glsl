// Phong reflection, with one bug to mend.
// N, L and V come in the world's space.
Reflectance reflection(vec3 N, vec3 L, vec3 V,
                       Material m) {
    N = mat3(viewFromWorld) * N;
    vec3 R = reflect(-L, N);
    float RV = max(dot(R, V), 0.0);
    float glint = pow(RV, m.n);
    if (dot(N, L) <= 0.0) glint = 0.0;
    float NL = max(dot(N, L), 0.0);
    vec3 diffuse = m.kd * m.Od * NL;
    vec3 specular = m.ks * m.Os * glint;
    return Reflectance(diffuse, specular);
}
