"""Seeded random bevel, worm, face and crossed pairs. GEAR_CAD_PAIRS sets how many of each; `tasks.py fuzz` draws 300."""

import math
import os
import re

import pytest
from support.angled import assert_cut_and_closed, random_design
from support.triangles import assert_shown_whole

from gear_cad import GearError
from gear_cad.api.loading import design_from

PAIRS = int(os.environ.get("GEAR_CAD_PAIRS", "2"))


def is_right_to_refuse(design, message):
    """By the textbook where that can tell; else the limit that the message names must be one."""
    teeth, module = design["teeth"], design.get("module") or design["axial_module"]
    if "internal bevel gear" in message:
        return math.cos(math.radians(design["shaft_angle"])) < -min(teeth) / max(teeth)
    if "would need a helix" in message:
        return design["shaft_angle"] - abs(design["helix_angle"]) > 57
    if "parallel" in message:
        return abs(sum(design["helix_angle"])) < 1.1
    if "above the root" in message:
        return teeth[0] * module / design.get("worm_diameter", max(10, 2.5 * teeth[0]) * module) > 0.24
    if limit := re.search(r"(\w+) = .*(?:use|give) (?:at most|at least|[\d.]+ to) (\d+\.?\d*)", message):
        return limit[1] not in design or design[limit[1]] != float(limit[2])
    return bool(re.search("pointed|comes to a point|takes the whole flank|nothing is left", message))


@pytest.mark.parametrize("seed", range(PAIRS))
@pytest.mark.parametrize("kind", ["bevel", "worm", "face", "crossed"])
def test_a_sound_solid_or_a_right_refusal(kind, seed, tmp_path):
    design = random_design(kind, seed)
    try:
        pair = design_from(design)
    except GearError as error:
        assert is_right_to_refuse(design, str(error)), (design, error)  # noqa: PT017
        return
    for role in pair._assembly.roles:
        assert_cut_and_closed(pair, role, tmp_path, faces=6)


@pytest.mark.long
@pytest.mark.parametrize("seed", range(PAIRS // 3 + 1))
@pytest.mark.parametrize("kind", ["bevel", "worm"])
def test_a_solid_that_brings_triangles_is_shown_whole(kind, seed, tmp_path):
    try:
        pair = design_from(random_design(kind, seed))
    except GearError:
        pytest.skip("refused, which the test above judges")
    tolerance = 0.05 * pair.wheel.module
    for solid in pair.assembly(display_tolerance=tolerance).toCompound().Solids():
        assert_shown_whole(solid, tolerance, solid.Volume(), tmp_path)
