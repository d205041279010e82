// What reflection functions are built from.

struct Reflectance {
    vec3 diffuse;   // multiplies the light's colour Id, and the texture
    vec3 specular;  // multiplies the light's specular colour Is
};

// pow() is undefined for a negative base and for 0^0, and rounding can push a cosine past 1.
float cosinePower(float cosine, float n) {
    return cosine > 0.0 ? pow(min(cosine, 1.0), n) : float(n == 0.0);
}

// Lambert's law. A light behind the surface gives nothing; it does not take light away.
float lambert(vec3 N, vec3 L) {
    return max(dot(N, L), 0.0);  // @lambert
}

// A highlight, which only a surface that faces the light can have.
float shine(vec3 N, vec3 L, float cosine, float n) {
    return dot(N, L) > 0.0 ? cosinePower(cosine, n) : 0.0;  // @shine
}
