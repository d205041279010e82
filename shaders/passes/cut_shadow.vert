// The same as shadow.vert, for a caster with holes.
layout(location = 0) in vec3 vertexPosition;
layout(location = 2) in vec2 vertexUv;

uniform mat4 clipFromObject;

out vec2 inImage;

void main() {
    gl_Position = clipFromObject * vec4(vertexPosition, 1.0);
    inImage = vec2(vertexUv.x, 1.0 - vertexUv.y);
}
