// What the scene gives the shaders.
// A term that is switched off arrives as a black E, Ia, Id or Is.

const int POINT = 0, DIRECTIONAL = 1, SPOT = 2, AREA = 3;

struct Material {
    vec3 Oa;  float ka;  // ambient colour and coefficient
    vec3 Od;  float kd;  // diffuse
    vec3 Os;  float ks;  // specular
    vec3 E;   float n;   // emissive colour; shininess
    float metallic, roughness;
};

struct ShadowMap {
    vec3 xAxis;  float nearPlane;
    vec3 yAxis;  float farPlane;
    vec3 zAxis;  float halfExtent;  // of the map, at distance 1 unless the light is directional
    vec3 focus;  int faces;         // 1 for a map that looks at the focus, 6 for a cube around the light
    int firstLayer, tilesPerSide;
    float tileTexels, layerTexels;
};

struct Light {
    vec3 position;   float range;     // 0 for no limit
    vec3 direction;  float exponent;  // of a spot
    vec3 Id;         float cosInner;
    vec3 Is;         float cosOuter;
    float c1, c2, c3;                 // attenuation: constant, linear and quadratic
    bool clampAttenuation;
    vec3 width;      int points;      // an area light's sides, and the lattice on it
    vec3 height;     int stride;
    int type;        bool shadows;
    ShadowMap map;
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
    int lightCount;
};

layout(std140) uniform Object {
    mat4 worldFromObject;
    mat3 normalMatrix;
    Material material;
    vec3 mappedE;  // what the emissive texture multiplies
    float opacity, leastAlpha;
};
