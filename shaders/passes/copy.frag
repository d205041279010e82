// Stretches a picture over a rectangle, as a blit does.
uniform sampler2D image;
uniform vec4 rectangle;  // its corner and its size

out vec4 pixel;

void main() {
    pixel = texture(image, (gl_FragCoord.xy - rectangle.xy) / rectangle.zw);
}
