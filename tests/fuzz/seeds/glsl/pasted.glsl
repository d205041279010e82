#version 330 core
#define TWICE(x) for (int i = 0; i < 2; ++i) x
precision highp float;
struct Lobe { float n, k[2]; } lobe;
/* Typed with a − and a “quote”. */
float lambert(float c) { do { c −= 1.0; } while (c > 1.0); return c; }
