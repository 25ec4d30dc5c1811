"""Solids that bring their own triangles."""

import cadquery as cq
import numpy as np
import pytest
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepTools import BRepTools
from OCP.gp import gp_Pnt2d
from OCP.ShapeAnalysis import ShapeAnalysis_Surface
from support.designs import HARD, HELICAL, KINDS, ROOT
from support.measure import volume
from support.triangles import assert_shown_whole, completed_mesh, node_counts, triangulation

from gear_cad import BevelPair, Gear, GearError, GearPair, WormPair, load
from gear_cad.api.loading import design_from
from gear_cad.builder.evaluation import surface_points

SMALL = {"module": 2, "teeth": 14, "shift": 0.3, "face_width": 10, "helix_angle": 15}
WHOLLY = {
    "plain": SMALL,
    "keyway and hub": SMALL | {"bore": 10, "keyway": True, "hub_diameter": 19, "hub_length": 5, "crowning": 0.01},
    "holes": SMALL | {"teeth": 30, "bore": 10, "holes": 4, "hole_diameter": 6, "hole_circle": 30},
    "ring": KINDS["ring"],
    "rack": KINDS["rack"],
    "hardly helical": SMALL | {"helix_angle": 0.01},
}
PARTLY = {name: KINDS[name] for name in ("finished", "herringbone")} | {"thin rim": HELICAL | {"bore": 37.4}}
LONG = [pytest.param(design, id=name, marks=pytest.mark.long) for name, design in (KINDS | HARD).items()]


@pytest.mark.parametrize("design", WHOLLY.values(), ids=WHOLLY)
def test_an_ordinary_part_needs_no_meshing(design, tmp_path):
    solid = design_from(design).solid(display_tolerance=0.01)
    assert solid.isValid()
    assert BRepTools.Triangulation_s(solid.wrapped, 0.01)
    mesh = assert_shown_whole(solid, 0.01, volume(solid), tmp_path)
    # A folded end face would keep the volume but not the area.
    assert mesh.area == pytest.approx(solid.Area(), rel=2e-3)


@pytest.mark.parametrize("design", [*(pytest.param(design, id=name) for name, design in PARTLY.items()), *LONG])
def test_the_kernel_joins_the_other_faces_on(design, tmp_path):
    part = design_from(design)
    solid = part.solid(display_tolerance=0.02 * part.module)
    assert np.count_nonzero(node_counts(solid)) > 0.15 * len(solid.Faces())
    assert_shown_whole(solid, 0.02 * part.module, volume(solid, 1e-5), tmp_path)


@pytest.mark.long
@pytest.mark.parametrize("path", sorted((ROOT / "samples").glob("*.toml")), ids=lambda path: path.stem)
def test_every_sample_is_shown_whole(path, tmp_path):
    design = load(path)
    for solid in cq.Shape.cast(design.ocp_shape(display_tolerance=0.03)).Solids():
        assert_shown_whole(solid, 0.03, volume(solid, 1e-5), tmp_path)


def _misses(face):
    """Of the middles of its triangles and their sides, from its surface."""
    mesh, moved = triangulation(face), face.wrapped.Location().Transformation()
    surface = ShapeAnalysis_Surface(face._geomAdaptor())
    exact = BRepAdaptor_Surface(face.wrapped)
    for index in range(1, mesh.NbTriangles() + 1, max(1, mesh.NbTriangles() // 40)):
        nodes = mesh.Triangle(index).Get()
        points = np.array([mesh.Node(node).Transformed(moved).Coord() for node in nodes])
        parameters = np.array([mesh.UVNode(node).Coord() for node in nodes])
        assert np.abs(exact.Value(*parameters[0]).Coord() - points[0]).max() < 1e-5
        for shares in np.array([[1, 1, 1], [1.5, 1.5, 0], [0, 1.5, 1.5], [1.5, 0, 1.5]]) / 3:
            surface.NextValueOfUV(gp_Pnt2d(*shares @ parameters), cq.Vector(*shares @ points).toPnt(), 1e-9)
            yield surface.Gap()


@pytest.mark.parametrize("tolerance", [0.02, 0.001])
@pytest.mark.parametrize(
    "part",
    [Gear(**HELICAL, bore=10, crowning=0.02), WormPair(module=2, teeth=(2, 24), face_width=(24, 12)).wheel],
    ids=["helical", "worm wheel"],
)
def test_the_triangles_keep_the_tolerance(part, tolerance):
    faces = part.solid(display_tolerance=tolerance).Faces()
    step = max(1, len(faces) // 100)
    curved = [face for face in faces[:30] + faces[30::step][:30] if face.geomType() != "PLANE" and triangulation(face)]
    assert len(curved) > 10
    assert tolerance / 5 < max(miss for face in curved for miss in _misses(face)) <= tolerance


@pytest.mark.parametrize(
    ("wheel", "sort"),
    [
        (WormPair(module=2, teeth=(2, 24), face_width=(24, 12)).wheel, "TORUS"),
        (BevelPair(module=2, teeth=(14, 20), face_width=6, spiral_angle=25).wheel, "CONE"),
    ],
    ids=["worm", "bevel"],
)
def test_each_sort_of_surface_has_its_points_where_the_kernel_has_them(wheel, sort):
    boundary, sorts = wheel._member.boundary(), set()
    for own, face in zip(boundary.faces, wheel.solid().Faces(), strict=True):
        if face.geomType() != "PLANE" and own.copy == 0:
            exact = BRepAdaptor_Surface(face.wrapped)
            u = np.linspace(exact.FirstUParameter(), exact.LastUParameter(), 7)
            v = np.linspace(exact.LastVParameter(), exact.FirstVParameter(), 7)
            expected = [exact.Value(*place).Coord() for place in zip(u, v, strict=True)]
            assert np.abs(surface_points(boundary.surfaces[own.surface], u, v) - expected).max() < 1e-9
            sorts.add(face.geomType())
    assert sorts >= {"BSPLINE", sort}


def test_a_loose_tolerance_still_shows_round_fillets(tmp_path):
    mesh = completed_mesh(Gear(**SMALL | {"helix_angle": 0}).solid(display_tolerance=1), 1, tmp_path)
    bends = mesh.face_adjacency_angles
    assert 0.05 < bends[bends < 0.5].max() < 0.12


def test_a_finer_request_meshes_anew(tmp_path):
    solid = Gear(**SMALL).solid(display_tolerance=0.05)
    brought = sum(node_counts(solid))
    assert completed_mesh(solid, 0.002, tmp_path).is_watertight
    assert sum(node_counts(solid)) > 1.5 * brought


def test_a_cut_solid_is_shown_whole(tmp_path):
    solid = Gear(**SMALL).solid(display_tolerance=0.01)
    cut = solid.cut(cq.Solid.makeCylinder(6, 20, (11, 0, -5)))
    assert cut.isValid()
    assert_shown_whole(cut, 0.01, volume(cut), tmp_path)


def test_only_a_solid_that_is_asked_to_brings_triangles():
    pair = GearPair(module=2, teeth=(18, 25), face_width=8)
    assert not any(node_counts(pair.pinion.solid()) + node_counts(pair.assembly().toCompound()))
    assert all(node_counts(pair.assembly(display_tolerance="0.001in").toCompound()))
    assert all(node_counts(cq.Shape.cast(pair.ocp_shape(display_tolerance=0.01))))
    assert all(node_counts(cq.Shape.cast(pair.wheel.ocp_shape(sector=3, display_tolerance=0.01))))


@pytest.mark.parametrize(("tolerance", "way_out"), [(0, "give 0.000001 to 10"), ("fine", "2.5"), (1e-6, "larger one")])
def test_a_bad_tolerance_is_refused(tolerance, way_out):
    with pytest.raises(GearError, match=f"display_tolerance.*{way_out}"):
        Gear(**HELICAL).solid(display_tolerance=tolerance)
