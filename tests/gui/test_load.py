"""The window's load and safety factors, driven by keys and clicks. Each rating is held against `rate`."""

import math
import re
import threading
import tomllib

import pytest
from PySide6 import QtCore, QtWidgets
from PySide6.QtTest import QTest

from gear_cad import GearPair, PlanetarySet, load, rate
from gear_cad.gui import safety_bar

PAIR = {"module": 3, "teeth": (23, 61), "face_width": 30}
USUAL = {"torque": 250, "speed": 1450, "material": "case-hardened", "load_factors": "auto"}


@pytest.fixture
def window(open_window):
    return open_window(PAIR, (1180, 780))


def enter(form, name, text, member=0):
    widget = form.fields[name][member].widget
    if isinstance(widget, QtWidgets.QComboBox):
        widget.setCurrentText(text)
        widget.activated.emit(widget.currentIndex())
        return
    widget.selectAll()
    QTest.keyClick(widget, QtCore.Qt.Key.Key_Delete)
    QTest.keyClicks(widget, text)


def assert_shows(window, design, **given):
    rating = rate(design, **given).rating
    values = [value for member in zip(rating["SF"], rating["SH"], strict=True) for value in member]
    assert window.safety.isVisible()
    assert re.findall(r">([\d.]+)</b>", window.safety.text()) == [
        f"{math.floor(100 * each) / 100:.2f}" for each in values
    ]
    assert window.safety.text().count(safety_bar.FAILING_COLOR) == sum(each < 1 for each in values)


def test_without_a_load_nothing_is_rated_or_saved(window, monkeypatch, tmp_path):
    monkeypatch.setattr(safety_bar, "safety_of", None)
    enter(window.form, "teeth", "25")
    window.save(tmp_path / "pair.toml")
    assert not window.safety.isVisible() and "load" not in (tmp_path / "pair.toml").read_text()


def test_a_typed_load_follows_each_edit_and_is_saved(window, tmp_path):
    window.forms.setCurrentWidget(window.load_form)
    visible = {name for name, fields in window.load_form.fields.items() if fields[0].widget.isVisible()}
    assert visible == {"torque", "power", "speed", "material", "hardness", "application_factor"}
    for name, text in (("power", "5"), ("torque", "250"), ("speed", "1450")):
        enter(window.load_form, name, text)
    assert window.safety.text() == "Not rated: no safety factors without material"
    enter(window.load_form, "material", "case-hardened")
    assert window.load == USUAL and window.edited
    assert_shows(window, GearPair(**PAIR), **USUAL)
    enter(window.form, "module", "2.5")
    enter(window.load_form, "material", "nitrided", member=1)
    assert_shows(window, GearPair(**PAIR | {"module": 2.5}), **USUAL | {"material": ("case-hardened", "nitrided")})
    window.save(tmp_path / "pair.toml")
    assert_shows(window, load(tmp_path / "pair.toml"))
    window.safety.linkActivated.emit("rating")
    text = window.rating.toPlainText()
    assert f"{rate(load(tmp_path / 'pair.toml')).rating['KHbeta']:.4f}" in text
    assert "assumed: accuracy_class 8" in text and "resonance speed" in text


def test_an_opened_table_is_saved_whole_and_keeps_its_factors_at_1(window, tmp_path):
    table = 'torque = "100 lbf ft"\nspeed = 900\nmaterial = ["Eh", "NT"]\nhelix_modification = "none"\n'
    path = tmp_path / "pair.toml"
    path.write_text(f"module = 3\nteeth = [23, 61]\nface_width = 30\n[load]\n{table}")
    window.open(path)
    assert_shows(window, load(path))
    assert "left at 1" in window.safety.text() and not window.edited
    path.write_text(path.read_text() + 'life = "long"\ncolor = 3\n')
    written = tomllib.loads(path.read_text())["load"]
    window.open(path)
    assert window.load_form.fields["life"][0].marked and window.assembly
    enter(window.load_form, "speed", "1000")
    window.save(path)
    assert tomllib.loads(path.read_text())["load"] == written | {"speed": 1000}


def test_inches(window):
    window.load = USUAL
    window.units.setCurrentText("inch")
    assert window.load == USUAL and window.load_form.fields["torque"][0].widget.text() == "2212.6864"
    enter(window.load_form, "power", "10")
    enter(window.load_form, "bending_limit", "50000")
    assert window.load["power"] == pytest.approx(7.456999) and "torque" not in window.load
    assert window.load["bending_limit"] == (pytest.approx(344.7379), None)
    window.tabs.setCurrentWidget(window.rating)
    assert "psi" in window.rating.toPlainText() and "MPa" not in window.rating.toPlainText()


def test_what_cannot_be_rated_says_why_and_leaves_the_design(window):
    window.load = USUAL
    enter(window.load_form, "speed", "<b>")
    assert "speed = &#x27;&lt;b&gt;&#x27;" in window.safety.text() and window.load_form.fields["speed"][0].marked
    assert window.buttons["Export"].isEnabled() and not window.message.isVisible()
    enter(window.load_form, "speed", "1450")
    enter(window.form, "face_width", "wide")
    assert window.safety.text() == "Not rated: correct the design first"
    window.set_design({"kind": "bevel", "module": 3, "teeth": (20, 40), "face_width": 18})
    assert "parallel axes only" in window.safety.text() and window.buttons["Export"].isEnabled()
    window.set_design(PAIR | {"teeth": 23})
    assert "need a pair" in window.safety.text()


def test_the_load_goes_along_to_a_planetary_set(window):
    train = {"module": 2, "teeth": (18, 24, 66), "planets": 3, "face_width": 20}
    window.load = USUAL | {"material": ["Eh", "NT"]}
    enter(window.load_form, "flank_roughness", "3")
    enter(window.load_form, "flank_roughness", "3", member=1)
    window.set_design(train | {"kind": "planetary"})
    assert "without material" in window.safety.text()
    enter(window.load_form, "material", "nitrided", member=2)
    assert_shows(window, PlanetarySet(**train), **USUAL | {"material": ("Eh", "NT", "NT"), "flank_roughness": 3})


def test_loaded_contact_takes_the_same_load_and_a_slow_rating_the_last_one(window):
    def wait_for(part):
        while part.is_busy:
            QtWidgets.QApplication.processEvents()
            threading.Event().wait(0.01)

    slow = USUAL | {"face_load_factor": "loaded-contact"}
    window.load = slow
    window.safety._advance()
    enter(window.load_form, "torque", "90")
    window.safety._running.result()
    window.safety._advance()
    assert "SF" not in window.safety.text()
    wait_for(window.safety)
    assert_shows(window, GearPair(**PAIR), **slow | {"torque": 90})
    window.tabs.setCurrentWidget(window.contact)
    wait_for(window.contact)
    assert "90 N m" in window.contact.summary.text()
