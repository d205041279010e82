#include "uniforms.glsl"
#include "passes/fullscreen.vert"
