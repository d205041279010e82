// Scan-line interpolation. The GPU blends only across triangles, so each pixel is told its polygon instead.
#include "vertex.glsl"
#include "polygon.glsl"
#include "illuminate.glsl"

flat out ivec2 corners;
flat out Radiance front, back;  // for flat shading

void main() {
    placeVertex();
    corners = polygonCorners;
    front = clamped(illuminate(polygonCenter()));
    back = clamped(illuminate(flipped(polygonCenter())));
}
