"""The real window, driven by xdotool and watched through its report."""

import json
import subprocess
import time
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path
from typing import Any

PATIENCE_SECONDS = 90
MOVES = 160
SWEEP = 40  # Pixels.


class Thing(Enum):
    SLIDER = auto()
    LIGHT = auto()
    CAMERA = auto()


@dataclass
class Drag:
    frames: list[float]  # In milliseconds, from its first move to its last.
    whole_frames: list[float]  # Those that drew every view again, with nothing given up.


@dataclass
class Window:
    file: Path

    def report(self, ready: Callable[[Any], object] = lambda _: True) -> Any:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while time.monotonic() < deadline:
            if self.file.exists() and ready(report := json.loads(self.file.read_text())):
                return report
            time.sleep(0.05)
        raise SystemExit(f"the window did not respond within {PATIENCE_SECONDS} s")

    def opened(self) -> Any:
        return self.report(lambda report: report["frame"] >= 3 and not report["dialog"])

    def finished(self) -> Any:
        """Once its model is open and drawn in full."""
        self.report(lambda report: report["scene"]["objects"][0].get("file"))
        time.sleep(0.5)
        return self.report(lambda report: not report["busy"])

    def place_of(self, thing: Thing, slider: str) -> tuple[int, int]:
        report = self.opened()
        left, top, width, height = report["landmarks"][slider if thing == Thing.SLIDER else "picture"]
        if thing == Thing.LIGHT:
            return left + report["lights"][0][0], top + report["lights"][0][1]
        return left + width // (3 if thing == Thing.SLIDER else 20), top + height // 2

    def drag(self, thing: Thing, slider: str = "objects.0.material.kd", moves: int = MOVES) -> Drag:
        x, y = self.place_of(thing, slider)

        def xdotool(*words: object) -> Any:
            subprocess.run(["xdotool", *(str(word) for word in words)], check=True)
            return self.report()

        before = xdotool("mousemove", x, y, "sleep", 0.2, "mousedown", 1, "sleep", 0.2)
        places = [x + abs((i + SWEEP) % (2 * SWEEP) - SWEEP) for i in range(4, moves)]
        after = xdotool(*(word for place in places for word in ("mousemove", place, y, "sleep", 0.012)))
        xdotool("mouseup", 1, "sleep", 0.3)
        count = max(after["frame"] - before["frame"], 1)
        return Drag(after["frame_ms"][-count:], after["redraw_ms"][len(before["redraw_ms"]):])
