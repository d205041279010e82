// Lambert reflection: a matte surface, equally bright from every side.
Reflectance reflection(vec3 N, vec3 L, vec3 V, Material m) {
    return Reflectance(m.kd * m.Od * lambert(N, L), vec3(0.0));
}
