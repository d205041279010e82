// Light passes where the texture is too clear.
uniform sampler2D image;
uniform float leastAlpha;

in vec2 inImage;

void main() {
    if (textureLod(image, inImage, 0.0).a < leastAlpha) discard;
}
