// Flat shading: light once per polygon.
#include "vertex.glsl"
#include "polygon.glsl"
#include "illuminate.glsl"

flat out Radiance front, back;

void main() {
    placeVertex();
    Surface center = polygonCenter();
    front = clamped(illuminate(center));
    back = clamped(illuminate(flipped(center)));
}
