// Draws a line as a thin quad, since OpenGL's own lines may be only one pixel wide.
#include "surface.glsl"

layout(location = 0) in vec3 start;
layout(location = 1) in vec3 endOrNormal;

void main() {
    vec3 a = (worldFromObject * vec4(start, 1.0)).xyz;
    vec3 b = NORMAL_LINES ? a + normalLength * unit(normalMatrix * endOrNormal)
                          : (worldFromObject * vec4(endOrNormal, 1.0)).xyz;
    bool atEnd = (gl_VertexID & 2) != 0;
    float side = (gl_VertexID & 1) != 0 ? 1.0 : -1.0;

    // This is the line's direction in the picture even when one end is behind the eye.
    vec4 clipA = clipFromWorld * vec4(a, 1.0), clipB = clipFromWorld * vec4(b, 1.0);
    vec2 along = unit(vec3((clipB.xy * clipA.w - clipA.xy * clipB.w) * viewportSize, 0.0)).xy;

    // Moved towards the eye by a few line widths, so that its own surface does not hide it.
    vec3 point = atEnd ? b : a;
    float w = atEnd ? clipB.w : clipA.w;
    float pixelSpan = 2.0 * w / (viewportSize.y * length(transpose(clipFromWorld)[1].xyz));
    vec3 towardsEye = length(transpose(clipFromWorld)[3].xyz) > 0.0 ? unit(eye - point) : -forward;
    gl_Position = clipFromWorld * vec4(point + 2.5 * lineWidth * pixelSpan * towardsEye, 1.0);
    gl_Position.xy += side * lineWidth * vec2(-along.y, along.x) / viewportSize * gl_Position.w;
}
