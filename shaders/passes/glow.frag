// Painted under the finished picture: a soft light behind the objects, and a pool of it on the ground.
uniform vec4 rim;
uniform vec4 middle;
uniform vec4 behind;  // a centre and two radii
uniform vec4 beneath;

out vec4 pixel;

float softEllipse(vec4 ellipse) {
    vec2 offset = (gl_FragCoord.xy - ellipse.xy) / ellipse.zw;
    return exp(-dot(offset, offset));
}

void main() {
    pixel = mix(rim, middle, (softEllipse(behind) + softEllipse(beneath)) / 2.0);
}
