// N, L and V are unit vectors.
// m has kd, ks, n, Od and Os.
Reflectance reflection(vec3 N, vec3 L, vec3 V,
                       Material m) {
    vec3 diffuse = vec3(0.0);
    vec3 specular = vec3(0.0);
    return Reflectance(diffuse, specular);
}
