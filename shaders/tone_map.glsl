// Brings bright light below 1. The exposure has been multiplied into every light already.
const int NO_TONE_MAP = 0, REINHARD = 1, FILMIC = 2;

vec3 toneMapped(vec3 light) {
    vec3 x = clamp(light, 0.0, 1e6);
    if (TONE_MAP == REINHARD) return x / (1.0 + x);
    // Narkowicz's fit to the ACES curve.
    if (TONE_MAP == FILMIC) return min(x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14), 1.0);
    return light;
}
