"""The teeth share their edges and surfaces, and still behave as teeth of their own."""

from io import BytesIO

import cadquery as cq
import pytest
import trimesh
from OCP.TopLoc import TopLoc_Location
from support.measure import volume

from gear_cad import Gear

SIZE = {"module": 1, "face_width": 4, "helix_angle": 15, "shift": 0.4}


def mesh_of(solid, *tolerances):
    points, triangles = solid.tessellate(*tolerances)
    mesh = trimesh.Trimesh([point.toTuple() for point in points], triangles)
    mesh.merge_vertices(digits_vertex=5)
    return mesh


def test_cadquerys_own_stl_is_watertight(tmp_path):
    """It measures each edge's chord error by that edge's box, so no two teeth get the same points."""
    Gear(**SIZE | {"face_width": 1}, teeth=9).solid().exportStl(str(tmp_path / "gear.stl"), 0.003, 0.5)
    assert trimesh.load(tmp_path / "gear.stl").is_watertight


def test_a_solid_that_was_shown_and_then_cut_has_no_cracks():
    solid = Gear(**SIZE, teeth=13).solid()
    solid.mesh(0.01, 0.3)
    assert mesh_of(solid.cut(cq.Solid.makeCylinder(2, 6, (0, 0, -1))), 0.1, 0.8).is_watertight


@pytest.mark.parametrize("teeth", [11, 12, 13, 25])
def test_the_mesh_closes_between_runs_of_teeth(teeth):
    solid = Gear(**SIZE, teeth=teeth).solid()
    assert solid.isValid()
    assert len(solid.Vertices()) - len(solid.Edges()) + len(solid.Faces()) == 2
    mesh = mesh_of(solid, 0.1, 0.5)
    assert mesh.is_watertight and mesh.volume == pytest.approx(solid.Volume(), rel=0.01)


@pytest.mark.parametrize("teeth", [97, 150, 211])
def test_a_saved_solid_has_no_location_that_the_kernel_takes_for_a_scaling(teeth):
    stream = BytesIO()
    Gear(**SIZE, teeth=teeth).solid().exportBrep(stream)
    read = cq.Shape.importBrep(BytesIO(stream.getvalue()))
    scales = [vertex.wrapped.Location().Transformation().ScaleFactor() for vertex in read.Vertices()]
    assert max(abs(scale - 1) for scale in scales) < TopLoc_Location.ScalePrec_s()


def test_a_cut_through_one_tooth_leaves_the_others():
    gear = Gear(module=1, face_width=4, teeth=20)
    solid, reach = gear.solid(), gear.reference_diameter / 2
    beyond = cq.Solid.makeBox(5, 2.4, 4, (reach, -1.2, 0))
    cut = solid.cut(beyond).clean()
    assert cut.isValid()
    assert volume(solid) - volume(cut) == pytest.approx(volume(solid.intersect(beyond)), rel=1e-5)
    tips = [
        face
        for face in cut.Faces()
        if face.geomType() == "CYLINDER" and abs(face.Center().toPnt().Distance(cq.Vector(0, 0, 2).toPnt())) > reach
    ]
    assert len(tips) == 19
