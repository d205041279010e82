// Gouraud shading: light once per vertex.
#include "vertex.glsl"
#include "illuminate.glsl"

INTERPOLATED out Radiance front, back;

void main() {
    Surface vertex = placeVertex();
    front = clamped(illuminate(vertex));
    back = clamped(illuminate(flipped(vertex)));
}
