"""STEP files as they are written, before any reader has mended them."""

import re

import cadquery as cq
import pytest
from OCP.STEPControl import STEPControl_Reader
from support.designs import KINDS, ROOT
from support.step_reader import check_solids

from gear_cad import BevelPair, Gear, WormPair, load
from gear_cad.api.loading import design_from

SMALL = {"module": 2, "teeth": 9, "shift": 0.5, "face_width": 8, "helix_angle": 15}
PARTS = {
    "cones": (lambda: Gear(**SMALL, end_chamfer=0.3, bore=5, bore_chamfer=0.4), "CONICAL_SURFACE"),
    "worm wheel": (lambda: WormPair(module=2, teeth=(2, 24), face_width=(24, 12)).wheel, "TOROIDAL_SURFACE"),
    "bevel": (lambda: BevelPair(module=2, teeth=(14, 20), face_width=6, spiral_angle=25).pinion, "CONICAL_SURFACE"),
    "split ends": (lambda: Gear(module=1, teeth=101, face_width=3), "PCURVE"),
}
MORE = {name: lambda design=design: design_from(design) for name, design in KINDS.items()}
MORE |= {path.stem: lambda path=path: load(path) for path in sorted((ROOT / "samples").glob("*.toml"))}


def _complaints(path):
    reader = STEPControl_Reader()
    reader.ReadFile(str(path))
    reader.TransferRoots()
    lists = reader.WS().ModelCheckList(), reader.WS().TransferReader().TransientProcess().CheckList(False)
    return sum(not each.IsEmpty(False) for each in lists)


@pytest.mark.parametrize(("make", "sort"), PARTS.values(), ids=PARTS)
def test_a_solid_is_sound_as_written(make, sort, tmp_path):
    [path] = make().export(tmp_path / "part.step")
    text = path.read_text("ascii")
    assert sort in check_solids(text)
    assert _complaints(path) == 0
    assert max(map(len, text.splitlines())) < 256
    assert not re.search(r"-0\.0*[,)]|\d[eE][-+]?\d", text)


@pytest.mark.long
@pytest.mark.parametrize("make", MORE.values(), ids=MORE)
def test_every_sample_is_sound_as_written(make, tmp_path):
    path = make().export(tmp_path / "design.step")[-1]
    assert "MANIFOLD_SOLID_BREP" in check_solids(path.read_text("ascii"))
    assert _complaints(path) == 0


def test_a_sector_is_sound_as_written(tmp_path):
    [path] = Gear(**SMALL).export(tmp_path / "sector.step", sector=3)
    assert "LINE" in check_solids(path.read_text("ascii"))


def test_the_file_has_only_entities_that_the_kernel_writes_too(tmp_path):
    gear = PARTS["cones"][0]()
    gear.export(tmp_path / "ours.step")
    gear.solid().exportStep(str(tmp_path / "kernel.step"))
    ours, theirs = (
        set(re.findall(r"([A-Z_23]+)\s*\(", (tmp_path / name).read_text())) for name in ("ours.step", "kernel.step")
    )
    assert len(ours) > 40 and ours <= theirs
    assert cq.importers.importStep(str(tmp_path / "ours.step")).val().isValid()
