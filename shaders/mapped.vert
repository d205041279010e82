// Phong shading with maps: pass the tangent on as well.
#include "vertex.glsl"
#include "tangent.glsl"

layout(location = 8) in vec4 vertexTangent;

INTERPOLATED out vec3 normal, tint;
INTERPOLATED out vec4 tangent;

void main() {
    Surface vertex = placeVertex();
    normal = vertex.normal;
    tint = vertex.tint;
    tangent = tangentToWorld(vertexTangent);
}
