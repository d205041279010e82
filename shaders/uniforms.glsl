// What the scene gives the shaders. Moving a slider changes these numbers and compiles nothing.
// A term that is switched off arrives as a black E, Ia, Id or Is.

const int POINT = 0, DIRECTIONAL = 1, SPOT = 2, AREA = 3;

struct Material {
    vec3 Oa;  float ka;  // ambient colour and coefficient
    vec3 Od;  float kd;  // diffuse
    vec3 Os;  float ks;  // specular
    vec3 E;   float n;   // emissive colour; shininess
};

struct Light {
    vec3 position;     float inverseRange;
    vec3 direction;    float exponent;
    vec3 Id;           float cosOuter;
    vec3 Is;           float inversePenumbra;  // 1 / (cos inner - cos outer)
    vec3 attenuation;  float leastDivisor;     // 1 when attenuation is clamped
};

// An area light's sides, and the lattice of points on it.
struct Rectangle {
    vec3 width;   int points;
    vec3 height;  int stride;
};

struct ShadowMap {
    vec3 right;    float nearPlane;
    vec3 up;       float farPlane;
    vec3 forward;  float halfExtent;  // of the map, at distance 1 unless the light is directional
    vec3 focus;    int faces;         // 1 for a map that looks at the focus, 6 for a cube around the light
    int firstLayer, tilesPerSide;
    float tileTexels, layerTexels;
};

layout(std140) uniform Frame {
    mat4 clipFromWorld;
    mat4 viewFromWorld;
    vec4 viewer;  // a point (w = 1), or the direction of an infinite viewer (w = 0)
    vec3 eye;       float shadowBias;
    vec3 forward;   float fogDensity;
    vec3 Ia;        float fogStart;
    vec3 fogColor;  float fogEnd;
    vec2 fogScales;  // front and back
    vec2 depthRange;
    vec2 viewportSize;
    float lineWidth, normalLength;
    Light lights[16];
    Rectangle rectangles[16];
    ShadowMap shadowMaps[16];
};

layout(std140) uniform Object {
    mat4 worldFromObject;
    mat3 normalMatrix;
    Material material;
};
