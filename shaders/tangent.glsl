// A tangent lies in the surface, so the model matrix carries it. w is the side that the bitangent is on.
#include "surface.glsl"

vec4 tangentToWorld(vec4 tangent) {
    mat3 M = mat3(worldFromObject);
    return vec4(unit(M * tangent.xyz), determinant(M) < 0.0 ? -tangent.w : tangent.w);
}
