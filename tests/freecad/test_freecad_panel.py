"""The add-on in FreeCAD's window."""

import cadquery as cq
import pytest
import trimesh
from support.freecad import COMMANDS
from support.measure import volume

from gear_cad import Gear


@pytest.mark.freecads("1.0")
def test_the_load_is_kept_and_files_are_written_in_the_background(freecad_window):
    window = freecad_window("1366x768")
    edited, undone = window("panel.py", "in_one_start")
    assert "Traceback" not in window.output
    assert undone == {"torque": 55.5, "speed": 900, "material": "case-hardened", "misalignment": "10 um"}
    assert edited == undone | {"torque": 70}
    written = cq.importers.importStep(str(window.home / "listed" / "g29.step")).val()
    assert volume(written) == pytest.approx(volume(Gear(module=2, teeth=29, face_width=5).solid()), rel=1e-6)


@pytest.mark.freecads("1.0")
def test_the_panel_fits_a_low_screen_and_is_legible_in_a_dark_theme(freecad_window, freecad_version):
    window = freecad_window("1366x768")
    window.theme = COMMANDS[freecad_version].dark_theme
    found = window("panel.py", "on_a_low_screen")
    assert "Traceback" not in window.output
    assert found["background"] < 128
    assert found["link"] < 110
    assert found["picture"] >= 150
    assert found["after"] < 0.6 * found["wide"]


@pytest.mark.freecads("1.0")
def test_the_viewer_keeps_the_solids_own_triangles_and_a_cut_exports_watertight(freecad_window):
    window = freecad_window("1366x768")
    found = window("viewer.py", "shown_and_cut")
    assert len(found["kept"]) >= 5 and all(found["kept"])
    assert found["finer"] > 1.5
    mesh = trimesh.load(window.home / "cut.stl")
    assert mesh.is_watertight and mesh.volume == pytest.approx(found["volume"], rel=0.01)
