import os

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


@pytest.fixture
def open_window(monkeypatch):
    """Shows a designer, and fails the test if any of its slots has raised."""
    from PySide6 import QtWidgets

    from gear_cad.gui.designer import Designer

    application, faults, opened = QtWidgets.QApplication.instance() or QtWidgets.QApplication([]), [], []
    # Qt reports an exception in a slot or a paint event here, and carries on.
    monkeypatch.setattr("sys.excepthook", lambda *fault: faults.append(fault))

    def show(design, size=None, load=None):
        designer = Designer(design)
        opened.append(designer)
        if load:
            designer.load = load
        if size:
            designer.resize(*size)
        designer.show()
        return designer

    yield show
    for designer in opened:
        for each in (designer, *designer.tools.dialogs.values()):
            each.hide()
    application.processEvents()
    assert faults == []
