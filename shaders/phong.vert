// Phong shading: pass the normal on, unlit.
#include "vertex.glsl"

INTERPOLATED out vec3 normal, tint;

void main() {
    Surface vertex = placeVertex();
    normal = vertex.normal;
    tint = vertex.tint;
}
