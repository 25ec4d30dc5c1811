"""Times the works that it is asked for, one a line, in whichever gear_cad is first on the path.

It runs against the first release too, so it keeps to what that has, except in "own display".
"""

import importlib
import itertools
import os
import subprocess
import sys
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any

import gear_cad
from gear_cad.fea import fe_model

from .display import display_chord, mesh_for_display
from .measuring import GEARS, flags
from .turns import serve

_PAIR: dict[str, Any] = {"module": 2, "teeth": (19, 43), "face_width": 20, "helix_angle": 15}
_RING = GEARS[2] | {"internal": True, "helix_angle": 15, "face_width": 10}
_FLAGS = flags(GEARS[0])
_shifts = itertools.count(1)


def _solid(design: dict[str, Any]) -> None:
    gear_cad.Gear(**design).solid()


def _display(design: dict[str, Any]) -> None:
    mesh_for_display(gear_cad.Gear(**design).solid(), design)


def _display_own(design: dict[str, Any]) -> None:
    mesh_for_display(gear_cad.Gear(**design).solid(display_tolerance=display_chord(design)), design)


def _export(design: dict[str, Any], name: str) -> None:
    gear_cad.Gear(**design).export(name, tolerance=0.002 * design["module"])


def _command(*arguments: str) -> None:
    subprocess.run([sys.executable, "-m", "gear_cad", *arguments], check=True, capture_output=True)


@cache
def _window() -> tuple[Any, Any]:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from PySide6 import QtWidgets

    released = Path(gear_cad.__file__).with_name("_parts").is_dir()
    module = importlib.import_module("gear_cad.gui._designer" if released else "gear_cad.gui.designer")
    application = QtWidgets.QApplication([])
    window = module.Designer(GEARS[1])
    window.resize(1180, 780)
    window.show()
    return application, window


def _redraw() -> None:
    application, window = _window()
    field = window.form.fields["shift"][0].widget
    field.setText(f"{next(_shifts) / 1000}")
    field.textEdited.emit(field.text())
    application.processEvents()


def _works() -> dict[str, Callable[[], object]]:
    works: dict[str, Callable[[], object]] = {}
    for design in GEARS:
        teeth = design["teeth"]
        finished = design | {"bore": design["module"] * teeth / 3, "tip_relief": 0.02, "crowning": 0.01}
        works[f"solid {teeth}"] = partial(_solid, design)
        works[f"finished {teeth}"] = partial(_solid, finished)
        works[f"display {teeth}"] = partial(_display, design)
        works[f"own display {teeth}"] = partial(_display_own, design)
        works[f"STEP {teeth}"] = partial(_export, design, "gear.step")
        works[f"STL {teeth}"] = partial(_export, design, "gear.stl")
    return works | {
        "solid 1500": partial(_solid, GEARS[2] | {"teeth": 1500}),
        "ring 150": partial(_solid, _RING),
        "ring 1000": partial(_solid, _RING | {"teeth": 1000}),
        "build": partial(_command, "build", *_FLAGS),
        "report": partial(_command, "report", *_FLAGS),
        "limit map": lambda: gear_cad.shift_limits(**_PAIR, resolution=300),
        "pair": lambda: gear_cad.GearPair(**_PAIR),
        "pair STEP": lambda: gear_cad.GearPair(**_PAIR).export("pair.step"),
        "PDF": lambda: gear_cad.Gear(**GEARS[0], bore=10).export("gear.pdf"),
        "redraw": _redraw,
        "FE mesh": lambda: fe_model(gear_cad.Gear(**GEARS[0])).nodes,
    }


if __name__ == "__main__":
    serve(_works())
