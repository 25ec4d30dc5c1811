"""Timing, and the rows of the result table."""

import compileall
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

ROOT = Path(__file__).resolve().parents[1]
GEARS: list[dict[str, Any]] = [
    {"module": 2, "teeth": 20, "helix_angle": 20, "face_width": 20},
    {"module": 5, "teeth": 60, "helix_angle": 10, "face_width": 20},
    {"module": 1, "teeth": 150, "helix_angle": 30, "face_width": 15},
]
BEVEL: dict[str, Any] = {"module": 2, "teeth": (20, 40), "face_width": 12}
WORM: dict[str, Any] = {"axial_module": 2, "teeth": (1, 30), "worm_diameter": 20, "worm_form": "ZA", "face_width": 12}


class Row(NamedTuple):
    """A ratio with its target: at least `bound`, or at most. With no bound it is only for the record."""

    work: str
    detail: str
    ratio: float | None = None
    bound: float | None = None
    at_least: bool = True

    @property
    def missed(self) -> bool:
        if self.ratio is None or self.bound is None:
            return False
        return self.ratio < self.bound if self.at_least else self.ratio > self.bound

    def __str__(self) -> str:
        limit = "at least" if self.at_least else "at most"
        target = "" if self.bound is None else f"{limit} {self.bound:g}"
        ratio = "" if self.ratio is None else f"{self.ratio:.3g}"
        return f"| {self.work} | {self.detail} | {ratio} | {target}{' **missed**' if self.missed else ''} |"


def medians(*works: Callable[[], object], repeats: int = 9) -> list[float]:
    """Median seconds of each, after one warm-up. They take turns, so that a slow spell hits all alike."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(repeats + 1):
        for work, own in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            own.append(time.perf_counter() - start)
    return [statistics.median(own[1:]) for own in times]


def ms(seconds: float) -> str:
    if seconds >= 10:
        return f"{seconds:.0f} s"
    return f"{1000 * seconds:.1f} ms" if seconds < 0.1 else f"{1000 * seconds:.0f} ms"


def precompile(source: Path) -> None:
    """As pip does; otherwise a machine that keeps no bytecode would time the compiler."""
    compileall.compile_dir(source / "gear_cad", quiet=1)


def python(*arguments: Any, source: Path = ROOT) -> str:
    """With the gear_cad in `source`."""
    command, environment = [sys.executable, "-P", *map(str, arguments)], os.environ | {"PYTHONPATH": str(source)}
    return subprocess.run(command, env=environment, check=True, capture_output=True, text=True).stdout


def flags(design: dict[str, Any]) -> list[str]:
    return [word for name, value in design.items() for word in (f"--{name.replace('_', '-')}", str(value))]
