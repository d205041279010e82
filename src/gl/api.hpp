#pragma once

// The browser's WebGL 2 is OpenGL ES 3.0. On the desktop one loader serves OpenGL 3.3 and, for tests, OpenGL ES.
#ifdef __EMSCRIPTEN__
#include <GLES3/gl3.h>
#else
#include <glad/gl.h>
#endif
