"""The add-on, installed into and run by the real FreeCAD."""

import ast
import math
import shutil

import cadquery as cq
import pytest
from support.designs import HARD, KINDS, ROOT
from support.freecad import FreeCad
from support.measure import volume

from gear_cad.api.loading import design_from
from gear_cad.export.formats import FORMATS
from gear_cad.freecad import install

CATALOG = ROOT / "samples" / "catalog.csv"
FIXTURES = sorted((ROOT / "tests" / "fixtures").glob("format_*.FCStd"))


@pytest.fixture
def bare(freecad_console, tmp_path):
    return FreeCad(tmp_path, [freecad_console])


def test_every_kind_is_the_cadquery_solid(freecad):
    designs = KINDS | {"long_twist": HARD["long_twist"]}
    for name, found in freecad("documents.py", "solids", designs=designs).items():
        design = design_from(designs[name])
        assert found["volume"] == pytest.approx(design.solid().Volume(), rel=1e-6)
        assert volume(cq.Shape.importBrep(str(freecad.home / f"{name}.brep"))) == pytest.approx(
            volume(design.solid()), rel=1e-9
        )
        assert found["tip_thickness"] == pytest.approx(design.tip_thickness)


@pytest.mark.freecads("system", "1.0")
@pytest.mark.parametrize("scenario", ["editing", "in_a_body", "member_in_a_body"])
def test_objects_behave_as_freecad_users_expect(freecad, scenario):
    assert freecad("documents.py", scenario) is None


def test_a_pair_stays_in_mesh_when_turned_and_edited(freecad):
    assert freecad("documents.py", "pair_in_mesh") == pytest.approx([0.1] * 3, abs=1e-4)


def test_one_angle_turns_a_planetary_train(freecad):
    assert freecad("documents.py", "planetary_train") == pytest.approx([0.1] * 4, abs=1e-4)


def test_angled_pairs_are_editable_objects_that_survive_saving(freecad):
    found = freecad("documents.py", "angled_pairs", path=freecad.home / "angled.FCStd")
    pairs = [design_from(each["design"]) for each in found]
    assert (pairs[0].wheel.hand, pairs[0].wheel.shift, pairs[1].worm_form, pairs[3].wheel.helix_angle) == (
        "right",
        -0.1,
        "ZN",
        -50,
    )
    for pair, each in zip(pairs, found, strict=True):
        assert each["volumes"] == pytest.approx([child.obj.Volume() for child in pair.assembly().children], rel=1e-3)
        assert each["place"] == pytest.approx(pair._assembly.placements(math.radians(10))[1].matrix.ravel())


@pytest.mark.freecads("system", "1.0")
@pytest.mark.parametrize("fixture", [None, *FIXTURES], ids=lambda path: path.name if path else "new")
def test_a_saved_document_reopens_whole_and_recomputes(freecad, fixture):
    """Each released format keeps a file in fixtures/. They are never made again."""
    assert FIXTURES
    path = freecad.home / "saved.FCStd"
    shutil.copy(fixture, path) if fixture else freecad("documents.py", "save", path=path)
    found = freecad("documents.py", "reopen", path=path)
    assert found["before"] == {
        "Stage": {
            "name": "Stage",
            "module": 1,
            "teeth": [17, 19],
            "face_width": [5, 5],
            "helix_angle": 15,
            "center_distance": 19,
            "backlash": 0.05,
            "shift": ["auto", "auto"],
        },
        "Slide": {"name": "Slide", "diametral_pitch": 12, "teeth": 3, "face_width": 8, "root_radius": 0},
        "Keyed": {
            "name": "Keyed",
            "module": 2,
            "teeth": 12,
            "face_width": 8,
            "shift": "auto",
            "bore": 8,
            "keyway": True,
            "crowning": 0.01,
            "material": "C45",
        },
    }
    assert (found["angle"], found["faces"]) == (7, [2 + 6 * 17, 2 + 6 * 25, 2 + 4 * 5 + 1 + 3, 2 + 6 * 20 + 4])


def test_newer_inputs_become_properties_beside_the_released_results(freecad):
    assert freecad("documents.py", "newer_inputs") == {
        "stub": pytest.approx([81.28, 0.8, 0]),
        "spanned": pytest.approx([15.35, 15.35, 1.4, 0.39]),
        "ring_pair": pytest.approx([6.35, 0]),
    }


@pytest.mark.freecads("system", "1.0")
def test_every_format_is_written_or_says_what_it_needs(freecad):
    refusals = freecad("documents.py", "exports", formats=list(FORMATS), catalog=CATALOG)
    assert set(refusals) <= {"dxf", "drawing", "pdf"}
    assert all("pip install" in text or "outside FreeCAD" in text for text in refusals.values())
    step = freecad.home / "out" / "step" / "stage.step"
    assert "stage_wheel" in step.read_text()
    assert [solid.isValid() for solid in cq.importers.importStep(str(step)).solids().vals()] == [True, True]


def test_a_lists_rows_bring_their_loads_into_the_document(freecad):
    loaded, unloaded = freecad("documents.py", "loaded_list")
    assert loaded == {"load_factors": "auto", "torque": 40, "speed": 900, "material": "case-hardened"}
    assert unloaded == {}


@pytest.mark.freecads("system", "1.0")
def test_one_macro_installs_it_from_a_download(bare):
    bare("documents.py", "run_macro", path=ROOT / "macros" / "GearCadInstall.FCMacro")
    assert bare("documents.py", "run_macro", path=bare.data / "Macro" / "GearCadPair.FCMacro") == [
        "Pair",
        "Pinion",
        "Wheel",
    ]
    stale = bare.data / "Mod" / "GearCAD" / "gear_cad" / "stale.py"
    stale.touch()
    bare("documents.py", "run_macro", path=ROOT / "macros" / "GearCadInstall.FCMacro")
    assert not stale.exists()


def test_the_installer_macro_uses_freecads_own_macro_folder(program, freecad_console, tmp_path):
    """As in the Snap, FreeCAD is given its folder by a variable."""
    folder = tmp_path / "portable"
    folder.mkdir()
    portable = FreeCad(tmp_path, [program("env"), f"FREECAD_USER_HOME={folder}", freecad_console])
    portable("documents.py", "run_macro", path=ROOT / "macros" / "GearCadInstall.FCMacro")
    assert portable("documents.py", "run_macro", path=folder / "GearCadGear.FCMacro") == ["Gear"]
    install(folder, remove=True)
    assert list(folder.rglob("*.FCMacro")) == []


def test_macros_toolbar_and_task_panel_in_the_window(freecad_window):
    window = freecad_window("1600x1000")
    window("window.py", "walk_through", catalog=CATALOG)
    assert "Traceback" not in window.output


@pytest.mark.parametrize("macro", sorted((ROOT / "macros").glob("*.FCMacro")), ids=lambda path: path.stem)
def test_macros_have_literal_metadata(macro):
    literals = {
        node.targets[0].id
        for node in ast.parse(macro.read_text()).body
        if isinstance(node, ast.Assign) and isinstance(node.value, ast.Constant)
    }
    assert literals == {"__Name__", "__Comment__", "__Version__", "__License__", "__Help__"}
