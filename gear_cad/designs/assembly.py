"""A design of several parts in mesh."""

import math
from typing import TYPE_CHECKING, NamedTuple

from gear_cad.core.errors import refuse
from gear_cad.core.parsing import parse_number
from gear_cad.geometry.placement import Placement
from gear_cad.model.pose import Pose

from .base import Design
from .kernel import loading_cadquery, loading_ocp, smoothness_for

if TYPE_CHECKING:
    import cadquery
    from OCP.TopoDS import TopoDS_Shape

    from gear_cad.builder.boundary import Boundary


class _Placed(NamedTuple):
    """A boundary for each member; and for each part, its member's number and its placement."""

    boundaries: "list[Boundary]"
    parts: list[tuple[int, Placement]]


class AssemblyDesign(Design):
    def assembly(
        self,
        angle: float = 0.0,
        *,
        sector: int | None = None,
        contact: str | float | None = None,
        display_tolerance: float | str | None = None,
    ) -> "cadquery.Assembly":
        """The solids in mesh, with the first turned by `angle` degrees and the backlash shared equally.

        In a planetary set the whole train turns, driven by the sun, or by the ring if the sun is fixed.

        `sector` keeps only that many teeth of each gear. `contact` turns a pair until its driving flanks
        touch, at mid-face, at "start", "single-start", "pitch", "single-end", "end" or a share of the path.
        `display_tolerance` is as for a gear's `solid`.
        """
        boundaries, parts = self._placed(angle, Pose.parse(sector, contact))
        with loading_cadquery():
            import cadquery

            from gear_cad.builder.ocp import kernel_location, kernel_solid

        from gear_cad.presentation.charts import SOLID_COLORS

        # CadQuery wants the whole's name to differ from its parts'.
        name = self._assembly.name
        built = cadquery.Assembly(name=f"{name}_pair" if name in self._assembly.part_roles else name)
        solids = [cadquery.Solid(kernel_solid(boundary, smoothness_for(display_tolerance))) for boundary in boundaries]
        for role, (index, placement) in zip(self._assembly.part_roles, parts, strict=True):
            location = cadquery.Location(kernel_location(placement))
            built.add(solids[index], name=role, loc=location, color=cadquery.Color(*SOLID_COLORS[index]))
        return built

    def ocp_shape(
        self,
        angle: float = 0.0,
        *,
        sector: int | None = None,
        contact: str | float | None = None,
        display_tolerance: float | str | None = None,
    ) -> "TopoDS_Shape":
        """What `assembly` gives, as a bare OCP compound of the members in their order.

        It needs no CadQuery: `build123d.Compound(pair.ocp_shape())`.
        """
        boundaries, parts = self._placed(angle, Pose.parse(sector, contact))
        with loading_ocp():
            from gear_cad.builder.ocp import compound_of, kernel_location, kernel_solid

        solids = [kernel_solid(boundary, smoothness_for(display_tolerance)) for boundary in boundaries]
        return compound_of(solids[index].Moved(kernel_location(placement)) for index, placement in parts)

    def _placed(self, angle: float, pose: Pose) -> _Placed:
        model = self._assembly
        turn = math.radians(parse_number("angle", angle, "deg"))
        model.check_pose(pose)
        if turn and pose != Pose():
            raise refuse("angle", angle, "sector and contact set the position themselves; leave the angle out")
        placements = model.placements(turn) if pose == Pose() else model.posed(pose)
        boundaries = [member.boundary(pose.sector) for member in model.members]
        return _Placed(boundaries, list(zip(model.parts, placements, strict=True)))
