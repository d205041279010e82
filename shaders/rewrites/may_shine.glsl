// Whether any point of an area light lies near enough to R for its cosine to the n to count.
// That power is below exp(-n a^2 / 2) at an angle a, and what is left out is less than a millionth.
bool mayShine(Light light, vec3 P, vec3 R, float n) {
    vec3 toCenter = light.position - P;
    float radius = 0.5 * length(light.width + light.height);
    float spread = asin(min(radius / max(length(toCenter), 1e-12), 1.0)) + sqrt(28.0 / max(n, 1e-6));
    return spread > 1.5 || dot(unit(R), unit(toCenter)) > cos(spread);
}
