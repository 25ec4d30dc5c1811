"""The solids of a STEP file, in millimeters."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from io import BytesIO

import numpy as np
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepTopAdaptor import BRepTopAdaptor_FClass2d
from OCP.gp import gp_Pnt, gp_Pnt2d, gp_Vec
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.Standard import Standard_Failure
from OCP.STEPControl import STEPControl_Reader
from OCP.TopAbs import TopAbs_FACE, TopAbs_IN, TopAbs_ShapeEnum, TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Face, TopoDS_Shape

from gear_cad.core.errors import GearError

from .mesh_file import welded
from .shapes import Contents, Solid, SurfacePoints

# The triangles only show the way: their chords' error as a share of the solid's size, and their angle in radians.
_CHORD, _ANGLE = 5e-4, 0.5
_SAMPLED_FACES, _SAMPLES = 120, 9000
_UNIT = "xstep.cascade.unit"


def _parts(shape: TopoDS_Shape, sort: TopAbs_ShapeEnum) -> list[TopoDS_Shape]:
    explorer, found = TopExp_Explorer(shape, sort), []
    while explorer.More():
        found.append(explorer.Current())
        explorer.Next()
    return found


def _exact_points(faces: list[TopoDS_Face]) -> SurfacePoints:
    random = np.random.default_rng(0)
    chosen = [faces[index] for index in random.permutation(len(faces))[:_SAMPLED_FACES]]
    point, by_u, by_v, found = gp_Pnt(), gp_Vec(), gp_Vec(), []
    for face in chosen:
        surface, trimmed = BRepAdaptor_Surface(face), BRepTopAdaptor_FClass2d(face, 1e-9)
        low = surface.FirstUParameter(), surface.FirstVParameter()
        high = surface.LastUParameter(), surface.LastVParameter()
        for u, v in random.uniform(low, high, (_SAMPLES // len(chosen), 2)).tolist():
            if trimmed.Perform(gp_Pnt2d(u, v)) == TopAbs_IN:
                surface.D1(u, v, point, by_u, by_v)
                found.append((point.Coord(), by_u.Coord(), by_v.Coord()))
    points, along_u, along_v = np.array(found).reshape(-1, 3, 3).swapaxes(0, 1)
    normals = np.cross(along_u, along_v)
    return SurfacePoints(points, normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300))


def _solid(shape: TopoDS_Shape) -> Solid | None:
    box = Bnd_Box()
    BRepBndLib.Add_s(shape, box, False)
    if box.IsVoid():
        return None
    BRepMesh_IncrementalMesh(shape, _CHORD * box.SquareExtent() ** 0.5, False, _ANGLE, True)
    faces, corners = [TopoDS.Face(face) for face in _parts(shape, TopAbs_FACE)], []
    for face in faces:
        location = TopLoc_Location()
        if (mesh := BRep_Tool.Triangulation_s(face, location)) is None:
            continue
        motion = location.Transformation()
        nodes = np.array([mesh.Node(number + 1).Transformed(motion).Coord() for number in range(mesh.NbNodes())])
        corners.append(nodes[np.array([mesh.Triangle(number + 1).Get() for number in range(mesh.NbTriangles())]) - 1])
    return Solid(*welded(np.concatenate(corners)), partial(_exact_points, faces)) if corners else None


@contextmanager
def _quiet_in_millimeters() -> Iterator[None]:
    """The kernel's printers and its unit are global, so give them back afterward."""
    printers = [(printer, printer.GetTraceLevel()) for printer in Message.DefaultMessenger_s().Printers()]
    for printer, _ in printers:
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    unit = Interface_Static.CVal_s(_UNIT)
    Interface_Static.SetCVal_s(_UNIT, "MM")
    try:
        yield
    finally:
        Interface_Static.SetCVal_s(_UNIT, unit)
        for printer, level in printers:
            printer.SetTraceLevel(level)


def read_step(content: bytes, name: str) -> Contents:
    reader = STEPControl_Reader()
    try:
        with _quiet_in_millimeters():
            is_read = reader.ReadStream(name, BytesIO(content)) == IFSelect_RetDone and reader.TransferRoots()
    except Standard_Failure:
        is_read = False
    if not is_read:
        raise GearError(f"{name} is no STEP file with a shape in it, or is damaged; export it again")
    whole = reader.OneShape()
    solids = [solid for shape in _parts(whole, TopAbs_SOLID) or [whole] if (solid := _solid(shape))]
    return Contents(solids, [], "mm", [])
