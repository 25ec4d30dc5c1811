"""The solid in OCP, the kernel under CadQuery. Importing this module takes about a second."""

from collections.abc import Iterable
from io import BytesIO

from OCP.BRep import BRep_Builder
from OCP.BRepTools import BRepTools
from OCP.gp import gp_Ax3, gp_Dir, gp_Pnt, gp_Trsf
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Compound, TopoDS_Shape

from gear_cad.geometry.placement import Placement

from .boundary import Boundary
from .brep import brep_text
from .display.edges import Smoothness


def kernel_solid(boundary: Boundary, smoothness: Smoothness | None = None) -> TopoDS_Shape:
    shape = TopoDS_Shape()
    BRepTools.Read_s(shape, BytesIO(brep_text(boundary, smoothness).encode()), BRep_Builder())
    return shape


def kernel_location(placement: Placement) -> TopLoc_Location:
    x_axis, _, z_axis, origin = placement.matrix[:3].T.tolist()
    motion = gp_Trsf()
    motion.SetDisplacement(gp_Ax3(), gp_Ax3(gp_Pnt(*origin), gp_Dir(*z_axis), gp_Dir(*x_axis)))
    return TopLoc_Location(motion)


def compound_of(shapes: Iterable[TopoDS_Shape]) -> TopoDS_Compound:
    whole, builder = TopoDS_Compound(), BRep_Builder()
    builder.MakeCompound(whole)
    for shape in shapes:
        builder.Add(whole, shape)
    return whole
