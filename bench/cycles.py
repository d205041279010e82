"""Runs inside Blender: renders the scene of workloads.room() with Cycles, and prints how long that took.

Usage: blender --background --factory-startup --python cycles.py -- SCENE OUTPUT SIDE
"""

import json
import math
import sys
import time
from pathlib import Path
from typing import Any

import bpy  # type: ignore[import]


def add_object(given: dict[str, Any]) -> None:
    if given["mesh"] == "cube":
        bpy.ops.mesh.primitive_cube_add()
    else:
        bpy.ops.mesh.primitive_plane_add()  # Like our quad, it faces +Z.
    made = bpy.context.object
    made.location, made.scale = given["position"], given["scale"]
    made.rotation_euler = [math.radians(degrees) for degrees in given["rotation"]]
    material = bpy.data.materials.new("matte")
    material.use_nodes = True
    tree = material.node_tree
    diffuse = tree.nodes.new("ShaderNodeBsdfDiffuse")
    diffuse.inputs["Color"].default_value = [*given["material"]["diffuse_color"], 1]
    tree.links.new(diffuse.outputs[0], tree.nodes["Material Output"].inputs["Surface"])
    made.data.materials.append(material)


def build(given: dict[str, Any]) -> None:
    bpy.ops.wm.read_factory_settings(use_empty=True)
    for each in given["objects"]:
        add_object(each)
    lamp = given["lights"][0]
    bpy.ops.object.light_add(type="AREA", location=lamp["position"], rotation=(-math.pi / 2, 0, 0))
    bpy.context.object.data.size = lamp["size"][0]
    bpy.context.object.data.energy = 4 * math.pi * lamp["intensity"]
    bpy.ops.object.camera_add(location=given["camera"]["position"])
    bpy.context.object.data.angle = math.radians(given["camera"]["fov"])
    bpy.context.scene.camera = bpy.context.object


def render(tracing: dict[str, int], output: str, side: int) -> None:
    scene = bpy.context.scene
    scene.render.engine = "CYCLES"
    scene.render.resolution_x = scene.render.resolution_y = side
    scene.render.dither_intensity = 0
    scene.view_settings.view_transform = "Standard"
    cycles = scene.cycles
    cycles.samples, cycles.seed = tracing["samples"], tracing["seed"]
    cycles.max_bounces = cycles.diffuse_bounces = tracing["bounces"]
    cycles.use_denoising = cycles.use_adaptive_sampling = False
    cycles.sample_clamp_direct = cycles.sample_clamp_indirect = 0
    cycles.pixel_filter_type = "BOX"
    start = time.monotonic()
    bpy.ops.render.render()
    print(f"render seconds: {time.monotonic() - start}")
    bpy.data.images["Render Result"].save_render(output)


def main() -> None:
    file, output, side = sys.argv[sys.argv.index("--") + 1:]
    given = json.loads(Path(file).read_text())
    build(given)
    render(given["tracing"], output, int(side))


if __name__ == "__main__":
    main()
