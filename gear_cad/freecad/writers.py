"""BREP from FreeCAD's own kernel, which stands in for OCP there."""

import Part

from gear_cad.export.formats import Writer
from gear_cad.model.assembly import Assembly
from gear_cad.model.options import Options

from .shapes import placement_of, solid_of


def _brep(assembly: Assembly, options: Options) -> bytes:
    shapes = []
    for member, placement in assembly.placed_solids():
        shapes.append(solid_of(member))
        shapes[-1].Placement = placement_of(placement)
    return str((shapes[0] if len(shapes) == 1 else Part.makeCompound(shapes)).exportBrepToString()).encode()


WRITERS: dict[str, Writer] = {"brep": _brep}
