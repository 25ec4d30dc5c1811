"""Undo, the Tools menu and the Making tab, driven by keys and clicks."""

import subprocess
import sys
import time

import pytest
from PySide6 import QtCore, QtGui, QtWidgets
from PySide6.QtTest import QTest

from gear_cad import Gear, GearPair, convert
from gear_cad.api.loading import design_from
from gear_cad.api.planets import planet_teeth

PAIR = {"module": 2, "teeth": (19, 43), "face_width": 20}
KEYS = QtGui.QKeySequence.StandardKey


@pytest.fixture
def window(open_window):
    return open_window(PAIR)


def enter(form, name, text, member=0):
    widget = form.fields[name][member].widget
    widget.selectAll()
    QTest.keyClicks(widget, text)
    widget.editingFinished.emit()
    return widget


def wait_while(is_busy):
    end = time.monotonic() + 120
    while is_busy() and time.monotonic() < end:
        QTest.qWait(10)
        time.sleep(0.01)


def ask(window, title, **typed):
    window.tools.aboutToShow.emit()
    next(each for each in window.tools.actions() if each.text().startswith(title)).trigger()
    dialog = window.tools.dialogs[title]
    for name, text in typed.items():
        for member, item in enumerate(text.split()):
            enter(dialog.form, name, item, member)
    dialog.start.click()
    wait_while(lambda: dialog.is_busy)
    return dialog


def switch(window, title):
    window.kind.setCurrentText(title)
    window.kind.activated.emit(window.kind.currentIndex())


def test_undo_and_redo_retrace_every_sort_of_edit(window):
    def held():
        return window.kind.currentText(), window.form.design(), dict(window.load), list(window.results.rows)

    edits = [
        lambda: enter(window.form, "teeth", "125", member=1),
        lambda: enter(window.form, "teeth", "61", member=1),
        lambda: enter(window.form, "diametral_pitch", "12"),
        lambda: enter(window.load_form, "torque", "25.5"),
        lambda: window._pick_shifts(0.3, -0.1),
        lambda: switch(window, "Worm pair"),
        lambda: switch(window, "Planetary set"),
        lambda: switch(window, "Involute spline"),
    ]
    states = [held()]
    assert not window.buttons["Undo"].isEnabled()
    for edit in edits:
        edit()
        states.append(held())
    for state in states[-2::-1]:
        window.buttons["Undo"].click()
        assert held() == state
    assert not window.buttons["Undo"].isEnabled()
    for state in states[1:]:
        window.buttons["Redo"].click()
        assert held() == state
    assert not window.buttons["Redo"].isEnabled()


def test_the_keys_undo_a_wrong_entry_and_a_new_edit_ends_redo(window):
    window.activateWindow()
    widget = enter(window.form, "face_width", "wide")
    QTest.keySequence(widget, QtGui.QKeySequence(KEYS.Undo))
    assert widget.text() == "20" and window.assembly and not window.message.isVisible()
    QTest.keySequence(widget, QtGui.QKeySequence(KEYS.Redo))
    assert widget.text() == "wide" and window.assembly is None
    window.undo()
    enter(window.form, "module", "3")
    window.redo()
    assert window.form.design() == PAIR | {"module": 3}


def test_a_host_does_not_get_the_undo_keys(window):
    control = QtCore.Qt.KeyboardModifier.ControlModifier
    event = QtGui.QKeyEvent(QtCore.QEvent.Type.ShortcutOverride, QtCore.Qt.Key.Key_Z, control)
    event.ignore()
    QtWidgets.QApplication.sendEvent(window.buttons["Save"], event)
    assert event.isAccepted()


def test_a_found_planetary_set_is_the_one_listed(window):
    dialog = ask(window, "Find planetary teeth", ratio="4.5", module="2", count="3")
    dialog.choice.setCurrentIndex(1)
    dialog.use.click()
    row = planet_teeth({"ratio": 4.5, "count": 3}, {"module": 2}).rows[1]
    found = design_from(window.form.design())
    assert (found.ratio, found.warnings, window.kind.currentText()) == (4.5, [], "Planetary set")
    assert (found.center_distance, found.ring.shift) == pytest.approx((row["center_distance"], row["ring_shift"]))
    window.undo()
    assert window.form.design() == PAIR


def test_readings_give_their_gear_and_a_changed_one_outdates_it(window):
    gear = Gear(module=2.5, teeth=23, face_width=10, shift=0.3, pressure_angle=25)
    spans = " ".join(f"{gear.replace(span_teeth=count).span:.2f}" for count in (3, 4))
    dialog = ask(window, "Identify from readings", teeth="23", tip_diameter="64", span=spans, span_teeth="3 4")
    dialog.use.click()
    found = design_from(window.form.design())
    assert (found.module, found.pressure_angle, found.shift) == (2.5, 25, pytest.approx(0.3, abs=0.01))
    enter(dialog.form, "teeth", "24")
    assert not dialog.use.isEnabled()


@pytest.mark.long
def test_a_file_gives_its_gear(window, tmp_path, monkeypatch):
    (path,) = Gear(module=1.5, teeth=17, face_width=5).export(tmp_path / "gear.dxf")
    monkeypatch.setattr(QtWidgets.QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    ask(window, "Identify from a file").use.click()
    assert (window.form.design()["module"], window.form.design()["teeth"]) == (1.5, 17)


def test_the_other_tools_answer_or_mark_what_they_lack(window, tmp_path, monkeypatch):
    assert (
        convert(GearPair(**PAIR)).table().splitlines()[2] in ask(window, "Convert module and pitch").text.toPlainText()
    )
    assert ask(window, "Tabulate contact ratios").form.fields["ratio"][0].marked
    assert "1.660" in ask(window, "Tabulate contact ratios", ratio="3", teeth="19").text.toPlainText()
    monkeypatch.setattr(QtWidgets.QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    ask(window, "Write an FE mesh", sector="1")
    assert {path.suffix for path in tmp_path.iterdir()} == {".cdb", ".inp", ".vtu"}


def test_an_export_gets_the_allowances_of_its_format(window, tmp_path):
    window.units.setCurrentText("inch")
    enter(window.making, "kerf", "0.01")
    enter(window.making, "clearance", "0.004")
    window.units.setCurrentText("mm")
    window.export(tmp_path / "cut.svg", "svg")
    wait_while(lambda: not window.buttons["Export"].isEnabled())
    direct = GearPair(**PAIR).export(tmp_path / "direct.svg", kerf=0.254)[-1]
    assert (tmp_path / "cut.svg").read_bytes() == direct.read_bytes()
    assert window.message.text().endswith("with kerf 0.254 mm")
    enter(window.making, "kerf", "thin")
    window.export(tmp_path / "other.svg", "svg")
    assert "Not exported" in window.message.text() and window.making.fields["kerf"][0].marked


_WITH_NUMPY_ONLY = """
import sys
sys.modules |= dict.fromkeys("scipy shapely manifold3d matplotlib cadquery OCP ezdxf trimesh".split())
from gear_cad.gui.designer import Designer
from gear_cad.gui.qt import QtWidgets
from gear_cad.gui.tools import TOOLS, Asked
from pathlib import Path

application = QtWidgets.QApplication([])
pair = {"module": 2, "teeth": (19, 43), "face_width": 20}
window = Designer(pair)
print(window.making.note.text())
window.tools.aboutToShow.emit()
values = [{"ratio": 5, "count": 1}, {"teeth": 16, "tip_diameter": 31.25}, {}, {}, {"ratio": 2}, {"sector": 1, "density": "coarse"}]
for action, tool, given in zip(window.tools.actions(), TOOLS, values, strict=True):
    action.trigger()
    dialog = window.tools.dialogs[tool.title]
    if dialog.start.isEnabled():
        assert tool.answer(Asked(given, Path() if tool.chooses else None, pair, {}, "mm")).text
    else:
        print(tool.title, dialog.note.text())
"""


def test_with_numpy_only_a_tool_works_or_says_what_it_needs(tmp_path):
    done = subprocess.run([sys.executable, "-c", _WITH_NUMPY_ONLY], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    making, tool = done.stdout.splitlines()
    assert "need shapely and manifold3d" in making and tool.startswith("Identify from a file This needs scipy")
