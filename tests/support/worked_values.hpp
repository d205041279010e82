#pragma once

#include "support/scenes.hpp"

namespace shadelab {

/// The camera looks at the origin of a level floor, where every factor of the equation can be worked out by hand.
inline constexpr const char* kWorkedScene = R"({
    "camera": {"position": [3, 3, 0]}, "ambient": [0.5, 0.5, 0.5],
    "lights": [{"position": [-1, 2, 0], "direction": [0, -1, 0], "inner_angle": 20, "outer_angle": 35, "exponent": 2}],
    "objects": [{"mesh": "plane", "detail": 2, "material": {"ka": 0.2, "kd": 0.7, "ks": 0.5, "shininess": 10,
                 "diffuse_color": [0.8, 0.4, 0.2], "emissive": [0, 0, 0.05]}}],
    "fog": {"start": 2, "end": 10, "density": 0.2, "scale_front": 1, "scale_back": 0.2}})";

struct WorkedValue {
    std::string change;
    dvec3 color;
};

inline std::vector<WorkedValue> workedValues() {
    return {{"shading.reflection=phong", {0.87612, 0.58568, 0.49046}},
            {"shading.reflection=lambert", {0.58088, 0.29044, 0.19522}},
            {"shading.reflection=blinn", {1.00000, 0.72950, 0.63428}},
            {"lights.0.attenuation=[1,0.1,0.05]", {0.62026, 0.41031, 0.35533}},
            {"lights.0.range=3", {0.63041, 0.41726, 0.36069}},
            {"lights.0.type=spot", {0.51491, 0.33810, 0.29970}},
            {"lights.0.type=directional", {0.65562, 0.33562, 0.22562}},
            {"lights.0.position=[-1,-0.1,0]", {0.08000, 0.04000, 0.07000}},
            {"fog.mode=linear", {0.77069, 0.56166, 0.49314}},
            {"fog.mode=exp2", {0.68308, 0.54171, 0.49536}},
            {"fog.mode=depth_cue", {0.79177, 0.56647, 0.49260}}};
}

}  // namespace shadelab
