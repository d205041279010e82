"""The scenes and model files that are measured."""

import math
from pathlib import Path
from typing import Any

Scene = dict[str, Any]

BUNNY = Path("/usr/share/glmark2/models/bunny.obj")
BUNNY_RADIUS = math.hypot(1, 0.991233, 0.775047)  # Half the diagonal of its box, which is centred on the origin.


def bunny(light_count: int) -> Scene:
    """glmark2's `shading` scene: its framing, its material, and point lights in a ring around the eye."""
    distance = 2 + BUNNY_RADIUS
    angles = [2 * math.pi * i / light_count for i in range(light_count)]
    return {
        "version": 1,
        "camera": {"position": [0, 0, distance], "fov": math.degrees(2 * math.atan(BUNNY_RADIUS / distance))},
        "background": [0, 0, 0],
        "lights": [{"position": [math.sin(a), math.cos(a), distance], "intensity": 0.8 / light_count} for a in angles],
        "objects": [{"file": str(BUNNY), "material": {"kd": 1, "ks": 1, "shininess": 100, "diffuse_color": [0, 0, 1]}}],
    }


def torus(detail: int, model: str) -> Scene:
    """16·detail² triangles under one light of each kind and fog, with only what OpenGL 1.x can express."""
    return {
        "version": 1,
        "camera": {"position": [0, 2, 1.6], "target": [0, -0.1, 0]},
        "background": [0, 0, 0],
        "lights": [
            {"type": "point", "position": [2, 3, 2], "attenuation": [1, 0.05, 0.01]},
            {"type": "directional", "direction": [3, -1, -1], "color": [0.2, 0.3, 0.5]},
            {"type": "spot", "position": [0, 3, 0], "direction": [0, -1, 0.2], "exponent": 8, "inner_angle": 30},
        ],
        "objects": [{"mesh": "torus", "detail": detail}],
        "fog": {"mode": "linear", "start": 1, "end": 6, "distance": "depth"},
        "shading": {"model": model, "reflection": "blinn"},
    }


def write_terrain(file: Path, triangles: int) -> None:
    """An OBJ file of about that many triangles, with no normals."""
    side = round(math.sqrt(triangles / 2))
    with file.open("w") as out:
        for row in range(side + 1):
            for column in range(side + 1):
                x, z = column / side, row / side
                out.write(f"v {x:.6f} {0.05 * math.sin(20 * x) * math.cos(15 * z):.6f} {z:.6f}\n")
        for row in range(side):
            for column in range(side):
                near = row * (side + 1) + column + 1
                far = near + side + 1
                out.write(f"f {near} {far} {far + 1}\nf {near} {far + 1} {near + 1}\n")
