"""Solids in FreeCAD's own kernel, read from the same boundary text as the CadQuery ones."""

import math
from collections.abc import Sequence
from typing import Any

import FreeCAD
import numpy as np
import Part

from gear_cad.builder.boundary import Boundary
from gear_cad.builder.brep import brep_text
from gear_cad.builder.display.edges import Smoothness
from gear_cad.core.errors import GearError
from gear_cad.geometry.course import ROUND
from gear_cad.geometry.placement import Placement
from gear_cad.model.member import Member

# The viewer's chord error is its Deviation, in percent, of the mean side of the bounding box.
_PERCENT = 0.01
# The viewer meshes anything finer than this share of the box by itself.
_FINEST = 1e-5


def solid_of(member: Member, view: Any = None, placements: Sequence[Any] = ()) -> Any:
    """For a `view`, it brings the triangles that this would ask the kernel for; for copies at `placements`, if any."""
    boundary, shape = member.boundary(), Part.Shape()
    try:
        text = brep_text(boundary, _smoothness(boundary, view, placements))
    except GearError:
        # Too many triangles are no fault of the gear's.
        text = brep_text(boundary)
    shape.importBrepFromString(text, False)
    return shape


def _smoothness(boundary: Boundary, view: Any, placements: Sequence[Any]) -> Smoothness | None:
    """The viewer keeps only triangles whose chord error is its own within a tenth."""
    share = getattr(view, "Deviation", 0.0) * _PERCENT
    if share < _FINEST or view.AngularDeflection.Value <= 0:
        return None
    corners = np.array(boundary.vertices)
    sides = np.ptp(corners, axis=0)
    if boundary.course is ROUND:
        # A ring's back has only one vertex.
        sides[:2] = 2 * np.hypot(*corners.T[:2]).max()
    if placements:
        sides += np.ptp([tuple(placement.Base) for placement in placements], axis=0)
    return Smoothness(share * float(sides.mean()), math.radians(view.AngularDeflection.Value))


def placement_of(placement: Placement) -> Any:
    return FreeCAD.Placement(FreeCAD.Matrix(*placement.matrix.ravel().tolist()))


def copies_of(solid: Any, placements: list[Any]) -> Any:
    """A compound whose parts share the solid's geometry."""
    copies = [Part.Shape(solid) for _ in placements]
    for copy, placement in zip(copies, placements, strict=True):
        copy.Placement = placement
    return Part.makeCompound(copies)
