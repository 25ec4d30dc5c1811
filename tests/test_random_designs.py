"""Never wrong in silence. `python3 tasks.py fuzz` runs these over 2000 designs."""

import math
import os

import numpy as np
import pytest
import shapely
import trimesh
from support.asked import flank_errors
from support.designs import TILTS
from support.hob import Hob
from support.measure import assert_sound, diameters, through_step, tooth_points, volume
from support.random_designs import finishing, plain_design, refusal_is_right
from support.triangles import assert_shown_whole

from gear_cad import GearError, GearPair
from gear_cad.api.loading import design_from

COUNT = int(os.environ.get("GEAR_CAD_DESIGNS", "40"))


def assert_accurate(shape, gear, design):
    points, module = tooth_points(shape, count=30, across=9, along=3), gear.module
    high = max(gear.form_diameter, gear.tip_form_diameter)
    # Next to the base circle a tiny radial step is a large step in roll, so judge that stretch by the cutter.
    errors, _ = flank_errors(gear, design, points, margin=0.02 * module)
    assert len(errors)
    assert np.abs(errors).max() <= min(2e-6 * module, 2e-4)
    if not (gear.internal or any(design.get(name) for name in ("root_relief", "crowning", "end_relief", *TILTS))):
        below = min(gear.tip_relief_start or high, high) - 1e-4 * module
        root = points[(diameters(points) > gear.root_diameter - 1e-3 * module) & (diameters(points) < below)]
        assert len(root)
        assert np.abs(Hob(**design).gap(root)).max() <= 5e-5 * module


@pytest.mark.parametrize("seed", range(COUNT))
def test_a_design_is_a_sound_solid_or_rightly_refused(seed, tmp_path):
    rng = np.random.default_rng(seed)
    design = plain_design(rng)
    print(design)
    try:
        part = design_from(design)
    except GearError as error:
        assert refusal_is_right(design, error), str(error)  # noqa: PT017
        return
    design |= finishing(part, rng)
    print(design)
    part = design_from(design)
    assert part.report()["gears"][0]["teeth"] == design["teeth"]
    mesh = trimesh.load(part.export(tmp_path / "part.stl", tolerance=0.01 * part.module)[0])
    assert mesh.is_watertight and mesh.is_winding_consistent
    assert shapely.LinearRing(part.outline(part.face_width * rng.random())).is_simple
    part.export(tmp_path / "part.scr")
    shape = through_step(part, tmp_path)
    assert_sound(shape, part.module)
    assert volume(shape, 1e-5) == pytest.approx(mesh.volume, abs=0.01 * part.module * mesh.area)
    # Above that, the file's ends are in pieces, and the kernel takes minutes to check the solid's whole ones.
    if part.teeth <= 100:
        solid = part.solid()
        assert solid.isValid()
        assert len(shape.Faces()) == len(solid.Faces())
        shown = part.solid(display_tolerance=0.05 * part.module)
        assert_shown_whole(shown, 0.05 * part.module, mesh.volume, tmp_path)
    if part.kind != "rack":
        assert_accurate(shape, part, design)
    for path in tmp_path.iterdir():
        path.unlink()


@pytest.mark.parametrize("seed", range(COUNT // 4))
def test_a_pair_without_an_interference_warning_rolls_freely(seed):
    rng = np.random.default_rng(seed)
    internal, teeth = rng.random() < 0.35, int(rng.integers(7, 40))
    design = {
        "module": 1, "teeth": (teeth, teeth + int(rng.integers(1, 50))), "face_width": 5, "internal": internal,
        "pressure_angle": rng.uniform(14, 26), "helix_angle": rng.uniform(-35, 35), "backlash": rng.choice([0, 0.05]),
        "shift": (rng.uniform(-0.4, 0.8), rng.uniform(-1, 0.1) if internal else rng.uniform(-0.6, 0.8)),
        "addendum": rng.uniform(0.8, 1.15),
    }  # fmt: skip
    try:
        pair = GearPair(**design)
    except GearError:
        pytest.skip("no such pair")
    if any("interference" in text for text in pair.warnings):
        pytest.skip("warned")
    points = pair.pinion.outline(tolerance=2e-4) @ (1, 1j)
    wheel = shapely.Polygon(pair.wheel.outline(tolerance=2e-4)).buffer(5e-4 if internal else -5e-4)
    shapely.prepare(wheel)
    side = -1 if internal else 1
    for turn in np.linspace(0, 2 * math.pi / teeth, 40):
        spin = (0 if internal else math.pi) + math.pi / pair.wheel.teeth - side * turn / pair.ratio
        moved = (points * np.exp(1j * turn) - side * pair.center_distance) * np.exp(-1j * spin)
        assert (shapely.contains_xy(wheel, moved.real, moved.imag) == internal).all(), design


@pytest.mark.parametrize(
    "cause", ["pointed", "cuts through", "no involute", "reaches the axis", "comes to a point", "turns"]
)
def test_the_judge_rejects_the_refusal_of_a_sound_gear(cause):
    assert not refusal_is_right(
        {"module": 2, "teeth": 12, "face_width": 10, "helix_angle": 10}, GearError(f"cutter tooth {cause}")
    )
