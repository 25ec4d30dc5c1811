"""BREP, written by OCP alone: importing CadQuery would double the start-up time."""

from io import BytesIO

from OCP.BRepTools import BRepTools
from OCP.TopoDS import TopoDS_Shape
from OCP.TopTools import TopTools_FormatVersion

from gear_cad.builder.ocp import compound_of, kernel_location, kernel_solid
from gear_cad.model.assembly import Assembly
from gear_cad.model.options import Options


def _shape(assembly: Assembly, options: Options) -> TopoDS_Shape:
    """One solid, or a compound of all members in place."""
    solids = {member: kernel_solid(member.boundary(options.pose.sector)) for member in assembly.members}
    if not assembly.has_several:
        return solids[assembly.members[0]]
    placed = assembly.placed_solids(options.pose)
    return compound_of(solids[member].Moved(kernel_location(place)) for member, place in placed)


def brep(assembly: Assembly, options: Options) -> bytes:
    stream = BytesIO()
    shape = _shape(assembly, options)
    BRepTools.Write_s(shape, stream, False, False, TopTools_FormatVersion.TopTools_FormatVersion_VERSION_1)
    return stream.getvalue()
