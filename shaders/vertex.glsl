// What every vertex shader does: place the vertex, and hand its values to the rasterizer.
#include "surface.glsl"
#include "fog.glsl"

layout(location = 0) in vec3 vertexPosition;
layout(location = 1) in vec3 vertexNormal;
layout(location = 2) in vec2 vertexUv;
layout(location = 3) in vec3 vertexColor;

INTERPOLATED out vec3 position;
INTERPOLATED out vec2 uv;
INTERPOLATED out vec4 sight;
INTERPOLATED out float vertexFog;
flat out vec3 handedFogColor;  // a software rasterizer reads this faster than the uniform

Surface placeVertex() {
    Surface vertex = toWorld(vertexPosition, vertexNormal, vertexColor);
    gl_Position = clipFromWorld * vec4(vertex.position, 1.0);
    position = vertex.position;
    uv = vertexUv;
    sight = sightOf(vertex.position);
    vertexFog = fogFactor(sight);
    handedFogColor = fogColor;
    return vertex;
}
