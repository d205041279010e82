// Takes the clamp's place to show where it acts. The margin lets a blend of marked vertices pass unchanged.
vec3 markClamped(vec3 color) {
    return max(color.r, max(color.g, color.b)) > 1.0005 ? vec3(1.0, 0.0, 1.0) : clamp(color, 0.0, 1.0);
}
