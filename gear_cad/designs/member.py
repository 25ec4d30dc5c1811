"""A design of one part."""

from typing import TYPE_CHECKING, Any, Self

import numpy as np

from gear_cad.core.arrays import Array
from gear_cad.core.errors import GearError
from gear_cad.core.parsing import parse_number
from gear_cad.geometry.completion import tooth_system
from gear_cad.model.assembly import Assembly
from gear_cad.model.member import Member
from gear_cad.model.pose import Pose
from gear_cad.model.registry import in_order, layout_of
from gear_cad.model.sharing import given_to_members

from .base import Design
from .kernel import loading_cadquery, loading_ocp, smoothness_for

if TYPE_CHECKING:
    import cadquery
    from OCP.TopoDS import TopoDS_Shape

    from gear_cad.builder.boundary import Boundary


class MemberDesign(Design):
    # A member of a larger design knows that design, and its role there.
    _origin: tuple[Design, str] | None = None

    @classmethod
    def _member_of(cls, whole: Design, role: str) -> Self:
        """Its parameters are its share of the whole's, and what the whole settled for it."""
        index = whole._assembly.roles.index(role)
        member, design = whole._assembly.members[index], whole._changed({})
        share = given_to_members(layout_of(design), design)[index] | member.settled
        # Beside a named tooth system, even the usual value overrides something.
        overriding = ("pressure_angle", "addendum", "dedendum") if tooth_system(share) else ()
        given = {
            name: share[name]
            for name, parameter in in_order(cls._variant()[1].keywords).items()
            if share.get(name) is not None and (share[name] != parameter.default or name in overriding)
        }
        made = cls.__new__(cls)
        made.__dict__.update(_assembly=Assembly.of_one(member), _given=given)
        made._note_origin(whole, role)
        return made

    def _note_origin(self, whole: Design, role: str) -> None:
        self.__dict__["_origin"] = whole, role

    @property
    def _member(self) -> Member:
        return self._assembly.members[0]

    def __reduce__(self) -> tuple[Any, ...]:
        return (getattr, self._origin) if self._origin else super().__reduce__()

    def solid(self, *, sector: int | None = None, display_tolerance: float | str | None = None) -> "cadquery.Solid":
        """The finished part, as a new solid; or only `sector` teeth on their rim, without keyway and hub.

        With a `display_tolerance` in mm it brings triangles within that, so that a viewer need not mesh it.
        Like any solid that has been shown, it then has a bounding box that is larger by as much.
        """
        boundary = self._boundary(sector)
        with loading_cadquery():
            import cadquery

            from gear_cad.builder.ocp import kernel_solid

        return cadquery.Solid(kernel_solid(boundary, smoothness_for(display_tolerance)))

    def ocp_shape(self, *, sector: int | None = None, display_tolerance: float | str | None = None) -> "TopoDS_Shape":
        """What `solid` gives, as a bare OCP shape. It needs no CadQuery: `build123d.Solid(gear.ocp_shape())`."""
        boundary = self._boundary(sector)
        with loading_ocp():
            from gear_cad.builder.ocp import kernel_solid

        return kernel_solid(boundary, smoothness_for(display_tolerance))

    def _boundary(self, sector: int | None) -> "Boundary":
        pose = Pose.parse(sector)
        self._assembly.check_pose(pose)
        return self._member.boundary(pose.sector)


class PrismDesign(MemberDesign):
    """One whose teeth run along Z."""

    def outline(self, z: float = 0.0, *, tolerance: float | str | None = None, points: int | None = None) -> Array:
        """The teeth in the section at height `z`: an (n, 2) array, counterclockwise, first point not repeated.

        Give a chord `tolerance` in mm, or the number of `points` on each flank and each fillet.
        """
        from gear_cad.geometry.sampling import Fineness, outline

        found = outline(self._member.as_prism(), parse_number("z", z, "mm"), Fineness.parse(tolerance, points))
        return np.column_stack([found.real, found.imag])

    def flank_points(
        self,
        side: str = "left",
        *,
        tolerance: float | str | None = None,
        points: int | None = None,
        rows: int | None = None,
    ) -> Array:
        """One flank of the first tooth: a (rows, columns, 3) array, rows up the axis and columns toward the tip.

        The left flank faces counterclockwise. Give a chord `tolerance` in mm, or `points` columns and `rows` rows.
        """
        from gear_cad.geometry.sampling import Fineness, checked_count, flank_grid

        count = None if rows is None else checked_count("rows", rows)
        return flank_grid(self._member.as_prism(), side, Fineness.parse(tolerance, points), count)


class BoundMemberDesign(MemberDesign):
    """One whose teeth have no shape without their mate."""

    _origin: tuple[Design, str]

    def __init__(self, **parameters: Any) -> None:
        whole = self._variant()[0].variants[0].design_class.__name__
        raise GearError(
            f"a {type(self).__name__} takes its shape from its mate; make a {whole}, and take it from there"
        )

    def replace(self, **changes: Any) -> Self:
        """The same member of the pair with these changes."""
        whole, role = self._origin
        changed: Self = getattr(whole.replace(**changes), role)
        return changed

    def __eq__(self, other: object) -> bool:
        return isinstance(other, BoundMemberDesign) and other._origin == self._origin

    def __hash__(self) -> int:
        return hash(self._origin)

    def __repr__(self) -> str:
        return "{!r}.{}".format(*self._origin)
