"""The window's tab for loaded contact, driven by keys and clicks."""

import threading

import pytest
from PySide6 import QtCore, QtWidgets
from PySide6.QtTest import QTest
from support.loaded import SPUR

from gear_cad import GearPair, loaded_contact
from gear_cad.api.contact_units import EDGE_COLOR
from gear_cad.gui import contact_tab

ERROR = "peak_to_peak_transmission_error"


@pytest.fixture
def window(open_window):
    return open_window(SPUR, (400, 700), {"torque": 300})


def settled(window):
    while window.contact.is_busy:
        QtWidgets.QApplication.processEvents()
        # QTest's own wait would keep Python's lock from the working thread.
        threading.Event().wait(0.01)
    return window.contact


def opened(window):
    window.tabs.setCurrentWidget(window.contact)
    return settled(window)


def shows_edge_contact(tab):
    image = tab.plot.grab().toImage()
    x = image.width() * 3 // 4
    return any(image.pixelColor(x, y).name() == EDGE_COLOR for y in range(image.height()))


def test_it_works_only_while_visible_and_follows_the_reliefs(window):
    assert not settled(window).plot.cycles
    tab = opened(window)
    assert "tip-corner contact" in tab.summary.text() and shows_edge_contact(tab)
    for field in window.form.fields["tip_relief"]:
        QTest.keyClicks(field.widget, "0.024")
    QTest.keyClicks(tab.fields["torque"], "100; 250,5")
    expected = loaded_contact(GearPair(**SPUR, tip_relief=0.024), torque=[100, 250.5]).loads
    assert [cycle.peak_to_peak for cycle in settled(window).plot.cycles] == [load[ERROR] for load in expected]
    assert f"{1000 * expected[1][ERROR]:.2f} um" in tab.summary.text()
    assert "tip-corner" not in tab.summary.text() and not shows_edge_contact(tab)
    assert window.width() == 400
    window.units.setCurrentText("inch")
    assert "psi" in settled(window).summary.text()


def test_it_says_what_is_wrong(window):
    tab = opened(window)
    QTest.keyClicks(tab.fields["misalignment"], "<b>")
    assert "misalignment = &#x27;&lt;b&gt;&#x27;: this is not a number" in settled(window).summary.text()
    assert not tab.plot.cycles and not tab.button.isEnabled()
    window.set_design({"module": 2, "teeth": 20, "face_width": 10})
    assert "needs a pair" in settled(window).summary.text()


def test_optimize_fills_in_the_form_unless_that_changed_meanwhile(window, monkeypatch):
    go, optimized, answers = threading.Event(), contact_tab._optimized, []

    def held(question):
        assert go.wait(60)
        if not answers:
            answers.append(optimized(question))
        return answers[0]

    monkeypatch.setattr(contact_tab, "_optimized", held)
    tab, bore = opened(window), window.form.fields["bore"][0].widget
    QTest.mouseClick(tab.button, QtCore.Qt.MouseButton.LeftButton)
    assert not tab.button.isEnabled()
    QTest.keyClicks(bore, "20")
    go.set()
    settled(window)
    assert "changed meanwhile" in window.message.text() and "tip_relief" not in window.form.design()

    window.set_design(SPUR)
    QTest.mouseClick(settled(window).button, QtCore.Qt.MouseButton.LeftButton)
    assert settled(window).plot.cycles[0].peak_to_peak == answers[0].after[ERROR]
    assert GearPair(**window.form.design()).report() == answers[0].design.report()
    assert window.edited and "no more tip-corner contact" in window.message.text()
