"""Worm pairs against published dimensions, a swept hob, and measurements of their solids."""

import math

import cadquery as cq
import numpy as np
import pytest
from scipy.optimize import brentq
from support import sweeps
from support.angled import assert_cut_and_closed, assert_printed, curved_points, least_gaps
from support.measure import corners, hits

from gear_cad import GearError, WormPair

KHK = {"axial_module": 3, "teeth": (2, 30), "worm_diameter": 44}
SHORT = {"axial_module": 2, "teeth": (2, 20), "face_width": (22, None), "shift": 0.1}


def test_khks_pair_with_an_axial_module():
    assert_printed(
        WormPair(**KHK),
        center_distance="67.000",
        throat_diameter="96.000",
        throat_radius="19.000",
        lead_angle="7.765",
        normal_module="2.972",
        axial_pressure_angle="20.170",
        tooth_height="6.750",
        reference_diameter=("44.000", "90.000"),
        tip_diameter=("50.000", "99.000"),
        worm_length="48.066",
        wheel_working_width="23.749",
    )


def test_a_normal_module_at_a_given_center_distance():
    assert_printed(
        WormPair(module=3, teeth=(2, 30), worm_diameter=44, center_distance=67),
        lead_angle="7.83748",
        axial_module="3.028288",
        lead="19.02729",
        axial_pitch="9.51365",
        reference_diameter=("44.000", "90.84863"),
        wheel_shift="-0.14012",
        tip_diameter=("50.05658", None),
        throat_diameter="96.05658",
        throat_radius="18.97171",
        wheel_working_width="23.86757",
    )


@pytest.mark.parametrize("size", ["module", "axial_module"])
def test_a_center_distance_alone_sizes_the_worm(size):
    pair = WormPair(**{size: 3}, teeth=(2, 30), center_distance=67)
    assert pair.wheel_shift == 0 and pair.worm_diameter + pair.wheel.reference_diameter == pytest.approx(134)
    assert pair.worm_diameter > 40


@pytest.mark.parametrize(
    "design",
    [
        {"teeth": (1, 14), "worm_form": "ZA", "shift": 0, "face_width": (8, None)},
        {"worm_form": "ZN", "hand": "left", "backlash": 0.1, "bore": 6, "keyway": True},
        {"teeth": (8, 25), "axial_pressure_angle": 24, "face_width": (12, 7), "hub_diameter": 20, "hub_length": 4},
    ],
    ids=["undercut ZA", "left ZN", "narrow ZI of 8 starts"],
)
def test_worm_and_wheel_are_what_their_tools_cut(design, tmp_path):
    pair = WormPair(**SHORT | design)
    for role in ("worm", "wheel"):
        assert_cut_and_closed(pair, role, tmp_path)
    assert pair.wheel.undercut or design.get("shift") != 0


def test_the_sweep_tells_the_forms_and_the_hands_apart():
    pair = WormPair(**KHK, worm_form="ZA")
    for other in ({"worm_form": "ZI"}, {"worm_form": "ZN"}, {"hand": "left"}):
        assert np.abs(sweeps.off_hob(pair, curved_points(pair.replace(**other).wheel.solid()))).max() > 0.005


@pytest.mark.parametrize(
    "more", [{}, {"hand": "left", "worm_form": "ZA", "teeth": (4, 21)}, {"worm_form": "ZN", "teeth": (3, 20)}]
)
def test_the_gap_is_half_the_backlash(more):
    pair = WormPair(**SHORT | more, backlash=0.2)
    assert least_gaps(pair, [0, 35, 70]) == pytest.approx(0.1, abs=0.002)


@pytest.mark.parametrize(("form", "starts"), [("ZI", 1), ("ZA", 4), ("ZN", 2)])
def test_a_ball_of_the_wires_size_rests_in_the_solid_where_they_say(form, starts):
    pair = WormPair(axial_module=2, teeth=(starts, 30), worm_form=form, backlash=0.1, face_width=(12, None))
    worm = pair.worm
    center = cq.Vertex.makeVertex((worm.over_wires - worm.ball_diameter) / 2, 0, 6 + pair.axial_pitch / 2)
    assert center.distance(worm.solid().Shells()[0]) == pytest.approx(worm.ball_diameter / 2, abs=2e-5)
    assert worm.over_wires > worm.tip_diameter
    along = hits(worm.solid(), (10, 0, 6), (0, 0, 1))
    assert 2 * min(map(abs, along)) == pytest.approx(worm.axial_thickness, abs=1e-4)


def test_the_wheel_has_its_reported_sizes():
    wheel = WormPair(**KHK, shift=0.3).wheel
    shape, middle = wheel.solid(), wheel.face_width / 2
    space = math.pi / 30
    assert max(hits(shape, (0, 0, middle), (1, 0, 0))) == pytest.approx(wheel.throat_diameter / 2)
    assert max(hits(shape, (0, 0, middle), (math.cos(space), math.sin(space), 0))) == pytest.approx(
        wheel.root_diameter / 2
    )
    assert 2 * np.hypot(*corners(shape)[:, :2].T).max() == pytest.approx(wheel.tip_diameter)
    half = wheel.transverse_thickness / wheel.reference_diameter
    assert cq.Vertex.makeVertex(45 * math.cos(half), 45 * math.sin(half), middle).distance(shape.Shells()[0]) < 1e-4


def test_efficiency_follows_from_the_forces_on_the_flank():
    pair = WormPair(**KHK, friction=0.04)
    lead, normal = math.radians(pair.lead_angle), math.cos(math.radians(20))

    def round_over_along(friction):
        return (normal * math.sin(lead) + friction * math.cos(lead)) / (
            normal * math.cos(lead) - friction * math.sin(lead)
        )

    assert pair.efficiency == pytest.approx(math.tan(lead) / round_over_along(0.04))
    assert pair.back_driving_efficiency == pytest.approx(round_over_along(-0.04) / math.tan(lead))
    locking = brentq(lambda friction: round_over_along(-friction), 0, 0.5)
    assert [pair.replace(friction=locking + more).may_lock for more in (-1e-4, 1e-4)] == [False, True]


def test_the_contact_ratio_of_a_za_worm_is_that_of_a_rack():
    alpha = math.radians(20)
    path = math.sqrt(48**2 - (45 * math.cos(alpha)) ** 2) - 45 * math.sin(alpha) + 3 / math.sin(alpha)
    pair = WormPair(**KHK, worm_form="ZA", axial_pressure_angle=20)
    assert pair.transverse_contact_ratio == pytest.approx(path / (3 * math.pi * math.cos(alpha)))


@pytest.mark.parametrize("starts", range(1, 9))
@pytest.mark.parametrize("form", ["ZI", "za", "ZN"])
def test_defaults_give_no_warning(starts, form):
    assert WormPair(module=2, teeth=(starts, 41), worm_form=form).warnings == []


def test_one_face_width_is_the_wheels():
    pair = WormPair(**KHK, face_width=20)
    assert (round(pair.worm.face_width, 3), pair.wheel.face_width) == (48.066, 20)
    assert pair.replace(module=3).worm.module == pytest.approx(3)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"teeth": (30, 2)}, "the worm comes first"),
        ({"worm_diameter": 8}, "give at least 9"),
        ({"teeth": (8, 30), "worm_diameter": 26}, "ends at diameter .* above the root"),
        ({"face_width": 45}, "wheel: face_width = 45: .* use at most"),
        ({"center_distance": 80}, "need a shift of 4.333"),
        ({"center_distance": 67, "shift": 0.2}, "leave out one"),
        ({"module": 3}, "already sets the tooth size"),
        ({"pressure_angle": 20, "axial_pressure_angle": 20}, "only one"),
        ({"root_radius": 0.5}, "does not fit"),
        ({"backlash": 3}, "worm: backlash = 3: the thread is pointed"),
        ({"tip_diameter": 95}, "throat diameter is 96"),
        ({"shift": (0.1, 0.1)}, "a worm has no shift"),
        ({"bore": 37}, "worm: bore"),
        ({"teeth": None}, "teeth is missing; give one count each for worm and wheel"),
    ],
)
def test_refusals(more, words):
    with pytest.raises(GearError, match=words):
        WormPair(**KHK | more)


def test_warnings():
    assert "undercut" in WormPair(**KHK | {"teeth": (1, 15)}).warnings[0]
    assert "low contact ratio" in WormPair(**KHK, face_width=(8, None)).warnings[0]
    small_wire = WormPair(**KHK, ball_diameter=3.5)
    assert "cannot be measured" in small_wire.warnings[0] and small_wire.worm.over_wires is None
