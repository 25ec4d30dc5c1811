"""Runs inside FreeCAD's window: files in the background, the load, and a small dark screen."""

import runpy
from pathlib import Path
from types import SimpleNamespace

import FreeCAD
import FreeCADGui
import numpy as np
import Part

from gear_cad.freecad import design_of, export, make
from gear_cad.gui.qt import QtCore, QtWidgets

user = SimpleNamespace(**runpy.run_path(str(Path(__file__).with_name("window.py"))))


def catch_complaints():
    complaints = []
    QtWidgets.QMessageBox.warning = lambda parent, title, text: complaints.append(text)
    return complaints


def export_selected(thing, path):
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(thing)
    QtWidgets.QFileDialog.getSaveFileName = lambda *_: (path, "")
    FreeCADGui.runCommand("GearCad_Export")


def start_list(path, out):
    QtWidgets.QFileDialog.getOpenFileName = lambda *_: (path, "")
    QtWidgets.QFileDialog.getExistingDirectory = lambda *_: out
    QtWidgets.QInputDialog.getItem = lambda parent, title, label, items, *_: (items[1 if out else 0], True)
    FreeCADGui.runCommand("GearCad_List")
    (dialog,) = user.list_builds()
    return dialog


def status():
    return FreeCADGui.getMainWindow().statusBar().currentMessage()


def stop_after_one_row(dialog):
    """By a timer, as rows that go into the document leave only the event loop running."""
    timer = QtCore.QTimer(dialog)
    button = dialog.findChild(QtWidgets.QPushButton)
    timer.timeout.connect(lambda: dialog.labelText().startswith("Built") and dialog.value() > 0 and button.click())
    timer.start(0)
    user.wait_for(lambda: "stopped" in status())
    FreeCADGui.getMainWindow().statusBar().clearMessage()


def corners(path):
    return [tuple(vertex.Point) for vertex in Part.read(path).Vertexes]


def never_in_the_window(assembly, options):
    raise AssertionError("a file was written in the window's own process")


def in_the_background():
    from gear_cad.freecad import writers

    complaints = catch_complaints()
    pair = make(name="mitre", kind="bevel", module=2, teeth=(15, 21), face_width=6, backlash=0.1)
    document = pair.Document
    export(document.Wheel, "direct/wheel.brep")
    # From here on the window itself cannot write a file.
    writers.WRITERS.update(step=never_in_the_window, brep=never_in_the_window)

    export_selected(document.Wheel, "wheel.brep")
    assert not Path("wheel.brep").exists()
    pair.WheelTeeth = 25
    user.wait_for(lambda: "wrote" in status())
    assert np.allclose(corners("wheel.brep"), corners("direct/wheel.brep"), rtol=0, atol=1e-9)
    document.recompute()

    export_selected(pair, "wheel.brep/inside.step")
    user.wait_for(lambda: complaints)
    assert "cannot write" in complaints.pop()

    # The large ones leave time to press Stop.
    rows = [f"g{teeth},2,{teeth},5" for teeth in (28, 29, 1500, 1501, 1502, 1503)]
    Path("list.csv").write_text("\n".join(["name,module,teeth,face_width", *rows, "bad,2,many,5"]))
    dialog = start_list("list.csv", "listed")
    assert not dialog.isModal()
    stop_after_one_row(dialog)
    assert 0 < len(list(Path("listed").glob("*.step"))) < len(rows) and complaints == []
    start_list("list.csv", "listed")
    user.wait_for(lambda: complaints)
    assert all(words in complaints[0] for words in ("built", "1 failed", "unchanged", "row 8"))
    assert len(list(Path("listed").glob("*.step"))) == len(rows) and not user.list_builds()

    before = [each.Name for each in document.Objects]
    stop_after_one_row(start_list("list.csv", None))
    assert [each.Name for each in document.Objects] == before

    start_list("missing.csv", "listed")
    user.wait_for(lambda: len(complaints) == 2)
    assert "missing.csv" in complaints[1] and not user.list_builds()


def enter_load(name, text):
    widget = user.designer().load_form.fields[name][0].widget
    widget.setText(text)
    widget.textEdited.emit(text)


def keeping_the_load():
    """The safety bar and the stored load, before and after the document is saved."""
    user.macro("Pair")
    user.designer().load = {"torque": 40, "speed": 900, "material": "case-hardened", "misalignment": "10 um"}
    enter_load("torque", "much")
    user.press_ok()
    assert "much" in user.designer().message.text() and not FreeCAD.ActiveDocument.Objects
    enter_load("torque", "55.5")
    typed = user.designer().safety.text()
    user.press_ok()
    path = str(Path("loaded.FCStd").resolve())
    FreeCAD.ActiveDocument.saveAs(path)
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)

    document = FreeCAD.openDocument(path)
    document.Wheel.ViewObject.doubleClicked()
    user.settle()
    assert "SH" in typed and user.designer().safety.text() == typed
    enter_load("torque", "70")
    user.press_ok()
    loads = [dict(design_of(document.Pair)._load)]
    document.undo()
    return [*loads, dict(design_of(document.Pair)._load)]


def is_in_sight(widget):
    return widget.visibleRegion().boundingRect() == widget.rect()


def brightness(color):
    return 0.299 * color.red() + 0.587 * color.green() + 0.114 * color.blue()


def on_a_low_screen():
    """A maximized window on 768 pixels, less a title bar and a task bar."""
    window = FreeCADGui.getMainWindow()
    window.setGeometry(0, 30, 1366, 698)
    window.findChild(QtWidgets.QDockWidget, "Python console").hide()
    FreeCADGui.activateWorkbench("GearCadWorkbench")
    user.settle()
    user.macro("Pair")
    panel = user.designer()
    (dock,) = [each for each in window.findChildren(QtWidgets.QDockWidget) if each.isAncestorOf(panel)]
    panel.load = {"torque": 40, "speed": 900, "material": "case-hardened", "load_factors": "auto"}
    user.enter("teeth", "12")
    user.settle()
    QtWidgets.QApplication.primaryScreen().grabWindow(0).save("low.png")
    needed = [panel.message, panel.safety, panel.picture, panel.roll, panel.form.fields["teeth"][1].widget]
    assert [is_in_sight(each) for each in needed] == [True] * 5 and window.height() == 698
    bar = panel.safety.grab().toImage()
    link = [bar.pixelColor(x, y) for x in range(bar.width()) for y in range(bar.height())]
    link = [color for color in link if color.blue() - color.red() > 80]
    found = {
        "picture": panel.picture.height(),
        "background": brightness(window.menuBar().grab().toImage().pixelColor(900, 8)),
        "link": min(map(brightness, link)),
        "wide": dock.width(),
    }
    user.press_ok()
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.Type.DeferredDelete)
    user.settle()
    docks = [each for each in window.findChildren(QtWidgets.QDockWidget) if each.isVisible() and each.x() == 0]
    return found | {"after": max(each.width() for each in docks if each.height() > 300)}


def in_one_start():
    loads = keeping_the_load()
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    in_the_background()
    return loads
