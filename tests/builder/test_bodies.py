import csv
import math
import os

import ezdxf
import numpy as np
import pytest
import trimesh
from support.bodies import GEARS, WHEEL, random_body, turned_and_drilled
from support.lists import text_list
from support.measure import assert_sound, hits, through_step, volume
from support.triangles import assert_shown_whole

from gear_cad import BevelPair, FaceGearPair, Gear, GearError, WormPair
from gear_cad.batch import build_batch

HUB = {"hub_diameter": 40, "hub_length": 12}


def closed(part, folder):
    """The re-imported STEP file, once it and the STL file are found sound and alike."""
    shape = through_step(part, folder)
    assert_sound(shape, part.module)
    mesh = trimesh.load(part.export(folder / "part.stl", tolerance=0.005)[0])
    assert mesh.is_watertight and mesh.is_winding_consistent
    assert volume(shape, 1e-6) == pytest.approx(mesh.volume, abs=0.004 * mesh.area)
    return shape, mesh


def hits_ahead(shape, start, direction):
    return sorted(distance for distance in hits(shape, start, direction) if distance > 0)


def first_hit(shape, start, direction):
    return hits_ahead(shape, start, direction)[0]


@pytest.mark.parametrize("seed", range(int(os.environ.get("GEAR_CAD_BODIES", "5"))))
def test_a_random_body_is_what_a_shop_would_make_of_its_figures(seed, tmp_path):
    random = np.random.default_rng(seed)
    teeth, body = GEARS[seed % len(GEARS)], random_body(random)
    print(body)
    try:
        gear = Gear(**teeth, **body)
    except GearError as error:
        assert error.parameter in {*body, "bolt_diameter", "hole_diameter"}  # noqa: PT017
        return
    shape, mesh = closed(gear, tmp_path)
    assert gear.solid().isValid()
    assert_shown_whole(gear.solid(display_tolerance=0.05), 0.05, mesh.volume, tmp_path)
    # A sliver's normal does not survive the file's single precision.
    flat = (np.abs(mesh.face_normals[:, 2]) > 0.999) & (mesh.area_faces > 1e-6)
    if gear.set_screw:
        # Its hole has a floor and a roof.
        from_screw = np.abs(
            np.abs(mesh.triangles_center[:, 2] - gear.face_width / 2) - (gear.face_width + gear.hub_length) / 2
        )
        flat &= from_screw > 0.501 * gear.set_screw
    facing_up = mesh.face_normals[flat, 2] > 0
    assert (facing_up == (mesh.triangles_center[flat, 2] > gear.face_width / 2)).all()
    if "bore_spline" in body or "spokes" in body:
        return
    core = gear.root_diameter
    teeth_alone = volume(Gear(**teeth).solid(), 1e-8) - math.pi * core**2 / 4 * gear.face_width
    assert volume(shape, 1e-8) == pytest.approx(teeth_alone + volume(turned_and_drilled(gear, core), 1e-8), abs=0.05)


@pytest.mark.parametrize(
    ("body", "front", "back", "side"),
    [
        ({"bore_shape": "d", "bore_flat": 18.5}, 8.5, 10, 10),
        ({"bore_shape": "double-d", "bore_flat": 15}, 7.5, 7.5, 10),
        ({"bore_shape": "hex"}, 10, 10, 20 / math.sqrt(3)),
        ({"bore_shape": "square"}, 10, 10, 10),
    ],
)
def test_a_shaped_bore_has_its_sizes_and_stays_face_3(body, front, back, side, tmp_path):
    gear = Gear(**WHEEL, bore=20, bore_chamfer=1, web_thickness=6, **body)
    shape, _ = closed(gear, tmp_path)
    found = [first_hit(shape, (0, 0, 8), way) for way in ((1, 0, 0), (-1, 0, 0), (0, 1, 0))]
    assert found == pytest.approx([front, back, side], abs=1e-6)
    lower, upper, bore = (face.BoundingBox() for face in gear.solid().Faces()[:3])
    assert (lower.zmax, upper.zmin) == pytest.approx((0, 16), abs=1e-5)
    assert lower.xlen > 100 and upper.xlen > 100 and bore.ylen < 21


@pytest.mark.parametrize(
    ("bore", "width", "over_keyway"), [(0.5, 1 / 8, 0.560), (1, 1 / 4, 1.114), (1.25, 1 / 4, 1.367)]
)
def test_an_inch_keyway_has_the_sizes_of_ansi_b17_1(bore, width, over_keyway):
    gear = Gear(**WHEEL, bore=f"{bore} in", keyway=True, keyway_standard="ansi")
    assert gear.keyway_width / 25.4 == pytest.approx(width)
    assert (gear.bore + gear.keyway_depth) / 25.4 == pytest.approx(over_keyway, abs=0.0006)


def test_spokes_and_web_have_their_sizes(tmp_path):
    gear = Gear(**WHEEL, **HUB, bore=20, hub_ends="both", web_thickness=5, web_diameter=84, spokes=5, spoke_width=7)
    shape, mesh = closed(gear, tmp_path)
    assert sorted(hits(shape, (31, 0, -20), (0, 0, 1))) == pytest.approx([25.5, 30.5])
    assert first_hit(shape, (31, 0, 8), (0, 1, 0)) == pytest.approx(3.5)
    assert first_hit(shape, (31, 0, 15), (1, 0, 0)) == pytest.approx(11)
    assert mesh.bounds[:, 2] == pytest.approx([-12, 28])
    assert mesh.euler_number == 2 - 2 * 6


def test_a_splined_bore_has_its_diameters(tmp_path):
    shape, _ = closed(Gear(**WHEEL, bore_spline="DIN 5480 30x2x14", bore_chamfer=0.5), tmp_path)
    tooth = math.pi / 14
    assert first_hit(shape, (0, 0, 8), (1, 0, 0)) == pytest.approx(15)
    assert first_hit(shape, (0, 0, 8), (math.cos(tooth), math.sin(tooth), 0)) == pytest.approx(13)


@pytest.mark.parametrize("teeth", [50, 120])
def test_a_ring_makes_room_for_its_bolts(teeth, tmp_path):
    ring = Gear(module=2, teeth=teeth, face_width=10, internal=True, bolts=8, bolt_diameter=6.6)
    assert ring.warnings == []
    shape, mesh = closed(ring, tmp_path)
    walls = hits_ahead(shape, (ring.bolt_circle / 2, 0, 5), (1, 0, 0))
    assert walls == pytest.approx([3.3, (ring.rim_diameter - ring.bolt_circle) / 2])
    assert mesh.euler_number == 2 - 2 * 9


def test_the_flat_outline_has_the_holes_as_true_arcs(tmp_path):
    gear = Gear(**WHEEL, bore=20, bore_shape="hex", holes=5, hole_diameter=10, hole_circle=60)
    outlines = ezdxf.readfile(gear.export(tmp_path / "gear.dxf")[0]).modelspace().query("LWPOLYLINE")
    assert [len(each) for each in outlines][1:] == [6, 2, 2, 2, 2, 2]
    assert np.array(outlines[2].get_points("xyb")) == pytest.approx(np.array([[35, 0, 1], [25, 0, 1]]), abs=1e-6)


@pytest.mark.parametrize(
    "kind", [BevelPair, *(pytest.param(each, marks=pytest.mark.long) for each in (WormPair, FaceGearPair))]
)
def test_angled_wheels_take_bodies_too(kind, tmp_path):
    teeth = {BevelPair: (15, 50), WormPair: (2, 45), FaceGearPair: (20, 50)}[kind]
    body = {"bore": 16, "bore_chamfer": 0.5, "hub_diameter": 30, "hub_length": 12, "set_screw": 4, "holes": 4}
    width = {"face_width": 10} if kind is BevelPair else {}
    pair = kind(module=2, teeth=teeth, **width, **{name: (0, value) for name, value in body.items()})
    _, mesh = closed(pair.wheel, tmp_path)
    assert mesh.euler_number == 2 - 2 * 6


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ({"bore": 70, "bore_shape": "square"}, "bore = 70: it breaks into the rim .* at most 67.1"),
        ({"bore": 20, "bore_shape": "d", "bore_flat": 9}, "bore_flat = 9: it is measured from the flat"),
        ({"bore": 20, "bore_flat": 18}, "bore_flat = 18: only a D"),
        ({"bore_shape": "hex"}, "there is no bore"),
        ({"bore": 20, "bore_shape": "d", "keyway": True}, "keyway: only a round bore"),
        ({"bore": 20, "bore_spline": "DIN 5480 30x2x14"}, "it is the bore"),
        ({"bore": 20, "keyway": True, "bore_chamfer": 3}, "the keyway's floor"),
        ({"bore": 20, "bore_chamfer": 8}, "the chamfers of the two ends meet"),
        ({"bore": 20, "set_screw": 4}, "there is no hub"),
        ({"bore": 20, "set_screw": 12, **HUB}, "set_screw = 12: it breaks through the hub's end"),
        ({"bore": 8, "set_screw": 8, **HUB}, "wider than the face of the bore"),
        ({"bore": 38, "hub_chamfer": 1, **HUB}, "hub_chamfer = 1: it breaks through the hub"),
        ({"web_thickness": 16}, "it leaves no recess"),
        ({"web_thickness": 5, "web_diameter": 95}, "web_diameter = 95: it breaks into the teeth"),
        ({"holes": 12, "hole_diameter": 16, "hole_circle": 60}, "12 of them break into each other"),
        ({"holes": 4, "hole_diameter": 10, "hole_circle": 45, **HUB}, "the holes break into the hub's edge"),
        ({"bolts": 4, "bolt_diameter": 6, "bolt_circle": 90}, "the bolts break into the teeth"),
        ({"bolts": 4, "bolt_diameter": 6, "spokes": 4}, "the bolts break into the spokes"),
        ({"bolts": 4}, "give bolt_diameter too"),
        ({"hole_diameter": 4}, "give holes too"),
        ({"spokes": 8, "spoke_width": 30}, "8 spokes leave no windows"),
    ],
)
def test_what_would_break_through_is_refused_by_name(body, message):
    with pytest.raises(GearError, match=message):
        Gear(**WHEEL, **body)


def test_a_list_takes_a_body_by_its_exact_names_and_keeps_older_remarks(tmp_path):
    text = "module,teeth,face_width,bore,Set screw,Holes,Web thickness,spokes,spoke_width\n2,50,16,20,M4,4,(6),5,6\n"
    build_batch(text_list(tmp_path, text), tmp_path, format="stl")
    (row,) = csv.DictReader((tmp_path / "summary.csv").read_text("utf-8-sig").splitlines())
    assert [row[key] for key in ("status", "Set screw", "Holes")] == ["built", "M4", "4"]
    (path,) = tmp_path.glob("*.stl")
    assert trimesh.load(path).euler_number == 2 - 2 * 6
