// OpenGL has no 8-bit depth buffer, so one is made by rounding.
void writeDepth() {
#if EIGHT_BIT_DEPTH
    gl_FragDepth = floor(gl_FragCoord.z * 255.0 + 0.5) / 255.0;
#endif
}
