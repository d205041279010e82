// The sky is an equirectangular image, infinitely far away, so a direction is all that it takes to look it up.
uniform sampler2D skyImage;
uniform float skyTurn, skyBrightness;

vec2 placeInSky(vec3 direction) {
    const float PI = 3.14159265;
    float across = max(length(direction.xz), 1e-9);  // atan(0, 0) is undefined
    float around = across > 1e-9 ? atan(direction.x, -direction.z) : 0.0;
    return vec2(0.5 + around / (2.0 * PI) + skyTurn, atan(across, direction.y) / PI);
}

vec3 skyAlong(vec3 direction) {
    return textureLod(skyImage, placeInSky(direction), 0.0).rgb;
}
