// Draws depth as a light sees it.
layout(location = 0) in vec3 vertexPosition;

uniform mat4 clipFromObject;

void main() {
    gl_Position = clipFromObject * vec4(vertexPosition, 1.0);
}
