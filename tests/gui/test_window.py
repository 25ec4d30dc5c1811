"""The designer window, driven by keys and clicks under PySide6."""

import time

import pytest
from PySide6 import QtCore, QtGui, QtWidgets
from PySide6.QtTest import QTest
from support.designs import ROOT

from gear_cad import GearPair, load
from gear_cad.cli.main import main
from gear_cad.model.registry import all_layouts

PAIR = {"module": 2, "teeth": (19, 43), "face_width": 20}
LEFT = QtCore.Qt.MouseButton.LeftButton


@pytest.fixture
def window(open_window):
    return open_window(PAIR, (1180, 780))


def enter(window, name, text, member=0):
    widget = window.form.fields[name][member].widget
    widget.selectAll()
    QTest.keyClick(widget, QtCore.Qt.Key.Key_Delete)
    QTest.keyClicks(widget, text)


def shown(window, label):
    row = next(row for row in range(window.results.rowCount()) if window.results.item(row, 0).text() == label)
    return [window.results.item(row, column).text() for column in range(1, window.results.columnCount())]


def pixels(widget):
    return widget.grab().toImage()


def test_an_edit_redraws_picture_table_and_warnings(window):
    before = pixels(window.picture)
    assert not window.message.isVisible()
    enter(window, "teeth", "12")
    assert pixels(window.picture) != before
    assert shown(window, "tip diameter") == ["28.0000", "90.0000", "mm"]
    assert window.message.isVisible() and "pinion: undercut" in window.message.text()


@pytest.mark.parametrize(
    ("name", "text", "words"), [("face_width", "wide", "not a number"), ("bore", "90", "breaks into the rim")]
)
def test_a_bad_value_is_marked_at_its_field(window, name, text, words):
    enter(window, name, text, member=1)
    first, second, _ = window.form.fields[name]
    assert second.marked and second.widget.isVisible() and not first.marked
    assert words in window.message.text() and words in second.widget.toolTip()
    assert window.picture.assembly is not None and not window.buttons["Export"].isEnabled()
    enter(window, name, "10,5", member=1)
    assert not second.marked and window.form.design()[name][1] == 10.5


def test_inches_change_what_is_shown_and_not_the_design(window):
    window.units.setCurrentText("inch")
    assert window.form.fields["face_width"][0].widget.text() == "0.78740157"
    assert shown(window, "pair: center distance") == ["2.44094", "", "in"]
    assert window.form.design() == PAIR
    enter(window, "face_width", "1")
    enter(window, "diametral_pitch", "10")
    window.units.setCurrentText("mm")
    assert window.form.design() == {"diametral_pitch": 10, "teeth": (19, 43), "face_width": (25.4, 20)}


@pytest.mark.parametrize("kind", [layout.title for _, layout in all_layouts()])
def test_every_kind_draws(window, kind):
    enter(window, "teeth", "40")
    enter(window, "teeth", "90", member=1)
    enter(window, "bore", "10")
    window.kind.setCurrentText(kind)
    window.kind.activated.emit(0)
    assert window.assembly is not None
    image = pixels(window.picture)
    assert any(image.pixelColor(x, image.height() // 2).name() == "#cfe0f3" for x in range(image.width()))
    window.tabs.setCurrentIndex(1)
    window.resize(400, 900)
    pixels(window)
    assert window.tabs.count() == 5


def test_zoom_pan_and_roll(window):
    picture, views = window.picture, []
    center, reach = picture.center, picture.reach
    middle = QtCore.QPointF(picture.width() / 2, picture.height() / 2)
    wheel = QtGui.QWheelEvent(
        middle,
        middle,
        QtCore.QPoint(),
        QtCore.QPoint(0, 240),
        QtCore.Qt.MouseButton.NoButton,
        QtCore.Qt.KeyboardModifier.NoModifier,
        QtCore.Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    QtWidgets.QApplication.sendEvent(picture, wheel)
    assert (picture.center, picture.reach) == pytest.approx((center, 0.64 * reach))
    QTest.mousePress(picture, LEFT, pos=QtCore.QPoint(100, 100))
    QTest.mouseMove(picture, QtCore.QPoint(160, 100))
    QTest.mouseRelease(picture, LEFT, pos=QtCore.QPoint(160, 100))
    assert picture.center.real < center.real
    for position in (0, 40):
        window.roll.setValue(position)
        views.append(pixels(picture))
    assert views[0] != views[1]
    QTest.mouseDClick(picture, LEFT)
    assert (picture.center, picture.reach) == (center, reach)


def test_a_click_on_the_limit_map_sets_both_shifts(window):
    def click(x1, x2):
        at = complex(window.limit_map.to_screen(window.limit_map.limits, x1, x2))
        QTest.mouseClick(window.limit_map, LEFT, pos=QtCore.QPoint(round(at.real), round(at.imag)))
        return [float(part.toothing.shift) for part in window.assembly.members]

    window.tabs.setCurrentIndex(1)
    pixels(window)
    assert click(0.5, -0.2) == pytest.approx([0.5, -0.2], abs=0.01)
    enter(window, "center_distance", "62")
    assert click(0.3, 1) == pytest.approx([0.3, -0.3], abs=0.01)


@pytest.mark.parametrize("path", sorted((ROOT / "samples").glob("*.toml")), ids=lambda path: path.stem)
def test_a_design_file_opens_and_saves_whole(window, path, tmp_path):
    window.open(path)
    assert window.save(tmp_path / "copy.toml")
    original, copy = load(path), load(tmp_path / "copy.toml")
    assert (copy.report(), copy._load) == (original.report(), original._load)


def test_a_bad_file_leaves_the_design_alone(window, tmp_path):
    (tmp_path / "bad.toml").write_text("modul = 3")
    window.open(tmp_path / "bad.toml")
    assert "did you mean module" in window.message.text() and window.form.design() == PAIR


def test_export_leaves_the_window_alive(window, tmp_path, monkeypatch):
    monkeypatch.setattr(
        QtWidgets.QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "stage"), "STL mesh (*.stl)")
    )
    QTest.mouseClick(window.buttons["Export"], LEFT)
    assert "Writing" in window.message.text() and not (tmp_path / "stage.stl").exists()
    enter(window, "teeth", "21")
    while "Wrote" not in window.message.text():
        QtWidgets.QApplication.processEvents()
        time.sleep(0.01)
    assert (tmp_path / "stage.stl").read_bytes() == GearPair(**PAIR).export(tmp_path / "direct.stl")[-1].read_bytes()


def test_the_command_opens_the_window(window):
    seen = []

    def look():
        seen.extend(
            each.assembly.name for each in QtWidgets.QApplication.topLevelWidgets() if each.windowTitle() == "gear-cad"
        )
        QtWidgets.QApplication.exit()

    QtCore.QTimer.singleShot(0, look)
    assert main(["gui", str(ROOT / "samples" / "internal_pair.toml")]) == 0
    assert seen == ["internal_pair"]


@pytest.mark.parametrize("sample", ["crossed_pair", "worm_pair"])
def test_the_form_is_as_wide_as_its_open_groups(window, sample):
    window.resize(1000, 700)
    window.open(ROOT / "samples" / f"{sample}.toml")
    QtWidgets.QApplication.processEvents()
    assert window.form.widget().width() <= window.form.viewport().width()
