"""STEP, BREP and STL."""

import re
import subprocess
import sys

import cadquery as cq
import numpy as np
import pytest
import trimesh
from support.designs import HARD, HELICAL, KINDS, SAMPLE
from support.hob import Hob
from support.measure import diameters, volume

from gear_cad import Gear, GearPair
from gear_cad.api.loading import design_from
from gear_cad.export.formats import FORMATS

THIN = {
    "thin_rim": HELICAL | {"bore": 37.4},
    "wide_keyway": HELICAL | {"bore": 8, "keyway_width": 7, "keyway_depth": 12},
}
MESHES = KINDS | THIN | {name: HARD[name] for name in ("tiny_pinion", "long_twist", "undercut_helical")}


@pytest.mark.parametrize("design", MESHES.values(), ids=MESHES)
def test_stl_is_watertight_with_the_volume_of_the_solid(design, tmp_path):
    part = design_from(design)
    mesh, solid = trimesh.load(part.export(tmp_path / "part.stl", tolerance=0.002)[0]), part.solid()
    assert mesh.is_watertight and mesh.is_winding_consistent
    assert mesh.volume == pytest.approx(volume(solid), abs=0.001 * mesh.area)
    # A folded end face would keep the volume but not the area.
    flat = np.ptp(mesh.triangles[:, :, 2], axis=1) == 0
    ends = sum(face.Area() for face in solid.Faces() if face.geomType() == "PLANE" and abs(face.normalAt().z) > 0.999)
    assert mesh.area_faces[flat].sum() == pytest.approx(ends, rel=5e-3)
    assert (mesh.face_normals[flat & (mesh.triangles_center[:, 2] == 0), 2] < 0).all()
    assert (mesh.face_normals[flat & (mesh.triangles_center[:, 2] > 0), 2] > 0).all()


@pytest.mark.parametrize("tolerance", [0.02, 0.002])
@pytest.mark.parametrize("design", [HELICAL, HARD["undercut_helical"], HELICAL | {"helix_angle": 60, "teeth": 7}])
def test_stl_keeps_its_chord_tolerance(design, tolerance, tmp_path):
    gear = Gear(**design)
    mesh = trimesh.load(gear.export(tmp_path / "gear.stl", tolerance=tolerance)[0])
    sides = mesh.triangles[np.ptp(mesh.triangles[:, :, 2], axis=1) > 0]
    sides = sides[np.random.default_rng(0).permutation(len(sides))[:700]]
    sides = sides[diameters(sides.reshape(-1, 3)).reshape(-1, 3).min(axis=1) < gear.tip_diameter - 1e-4]
    middles = ((sides + np.roll(sides, 1, axis=1)) / 2).reshape(-1, 3)
    assert (
        tolerance / 5
        < np.abs(Hob(**design).gap(middles[diameters(middles) < gear.tip_diameter - 0.1])).max()
        <= tolerance
    )


def test_step_assembly_has_named_parts_in_mesh_in_millimeters(tmp_path):
    pair = GearPair(module=2, teeth=(18, 25), face_width=(8, 6), helix_angle=15, name="Stufe ö's")
    files = pair.export(tmp_path / "stage.step")
    assert [path.name for path in files] == ["stage_pinion.step", "stage_wheel.step", "stage.step"]
    assert "SI_UNIT(.MILLI.,.METRE.)" in files[-1].read_text("ascii")
    assembly = cq.Assembly.importStep(str(files[-1]))
    assert [child.name for child in assembly.children] == ["Stufe ö's_pinion", "Stufe ö's_wheel"]
    for read, made in zip(assembly.toCompound().Solids(), pair.assembly().toCompound().Solids(), strict=True):
        assert read.Vertices()[0].distance(cq.Compound.makeCompound(made.Vertices())) < 1e-7


def test_brep_reads_back(tmp_path):
    pair = GearPair(module=2, teeth=(18, 25), face_width=8)
    shape = cq.Shape.importBrep(str(pair.export(tmp_path / "pair.brep")[-1]))
    assert shape.isValid()
    assert shape.Solids()[1].Center().x == pytest.approx(43)


def test_same_input_gives_same_bytes_and_no_chatter(tmp_path):
    def build(folder):
        command = [
            sys.executable,
            "-m",
            "gear_cad",
            "build",
            SAMPLE,
            "--teeth",
            "15",
            "60",
            "--format",
            ",".join(FORMATS),
            "--out",
            folder,
        ]
        done = subprocess.run(command, capture_output=True, text=True, check=True)
        assert sorted(done.stdout.splitlines()) == sorted(map(str, folder.iterdir()))
        assert all(line.startswith("warning: ") for line in done.stderr.splitlines())
        stamps = rb"\d{4}-\d\d-\d\dT[\d:.+]+|\$TD\w+\s+40\s+[\d.]+"
        return {path.name: re.sub(stamps, b"", path.read_bytes()) for path in folder.iterdir()}

    first, second = build(tmp_path / "a"), build(tmp_path / "b")
    assert [name for name in first if first[name] != second[name]] == []


def test_heavy_libraries_wait_until_needed(tmp_path):
    code = (
        "import sys, gear_cad; gear = gear_cad.Gear(module=1, teeth=20, face_width=5); gear.report();"
        "heavy = {'OCP', 'cadquery', 'ezdxf', 'matplotlib', 'scipy', 'PySide6'}; print(sorted(heavy & set(sys.modules)));"
        "gear.export('gear.step'); print(sorted(heavy & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True).split() == ["[]", "[]"]


def test_reading_step_leaves_the_kernel_settings_alone(tmp_path):
    from OCP.Interface import Interface_Static

    from gear_cad.identification.step_file import read_step

    [path] = Gear(module=1, teeth=9, face_width=2).export(tmp_path / "gear.step")
    cq.importers.importStep(str(path))
    Interface_Static.SetCVal_s("xstep.cascade.unit", "M")
    try:
        read_step(path.read_bytes(), path.name)
        assert Interface_Static.CVal_s("xstep.cascade.unit") == "M"
    finally:
        Interface_Static.SetCVal_s("xstep.cascade.unit", "MM")
