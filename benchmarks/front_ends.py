"""FreeCAD's recompute and the window's redraw, beside Gear.solid()."""

import itertools
import os
import shutil
import statistics
from collections.abc import Iterator
from pathlib import Path

from support.freecad import FreeCad

from gear_cad import Gear

from .measuring import GEARS, ROOT, Row, medians, ms, python

_GEAR = GEARS[1]
_INSTALL = "import sys, pathlib, gear_cad.freecad; gear_cad.freecad.install(pathlib.Path(sys.argv[1]))"


def freecad_with(source: Path, home: Path, command: list[str]) -> FreeCad:
    """With the add-on installed from `source`."""
    runner = FreeCad(home, command)
    python("-c", _INSTALL, runner.data, source=source)
    return runner


def freecad(folder: Path) -> Iterator[Row]:
    if not (program := shutil.which("freecadcmd") or shutil.which("FreeCADCmd")):
        yield Row("FreeCAD recompute", "not measured: FreeCAD is not installed")
        return
    runner = freecad_with(ROOT, folder, [program])
    found = runner("documents.py", "timings", design=_GEAR, repeats=21)
    recompute, (solid,) = statistics.median(found["times"]), medians(Gear(**_GEAR).solid, repeats=21)
    yield Row(
        f"FreeCAD {found['version']} recompute, 60 teeth",
        f"{ms(recompute)}; `solid()` {ms(solid)}",
        recompute / solid,
        6,
        at_least=False,
    )


def window(folder: Path) -> Iterator[Row]:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from gear_cad.gui.designer import Designer
    from gear_cad.gui.qt import QtWidgets

    application = QtWidgets.QApplication.instance() or QtWidgets.QApplication([])
    designer, shifts = Designer(_GEAR), itertools.count(1)
    designer.resize(1180, 780)
    designer.show()
    field = designer.form.fields["shift"][0].widget
    assert isinstance(field, QtWidgets.QLineEdit)

    def edit() -> None:
        field.setText(f"{next(shifts) / 1000}")
        field.textEdited.emit(field.text())
        application.processEvents()

    redraw, solid = medians(edit, Gear(**_GEAR).solid, repeats=41)
    designer.hide()
    yield Row(
        "Window redraw after an edit, 60 teeth",
        f"{ms(redraw)}; `solid()` {ms(solid)}",
        redraw / solid,
        2,
        at_least=False,
    )
