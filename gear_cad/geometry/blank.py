"""A gear's blank: the sizes of its bore, hub, web and rim, and the body that they make."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from gear_cad.core.figures import Figures, figures

from .axial_form import AxialForm
from .body import Back, Body, Countersink, Opening, SetScrew, circle
from .bore import Bore
from .fits import FitValues, fit_figures
from .openings import Holes, Room, Spokes, wall_between

# Of the face that a set screw's hole ends in.
WIDEST_SCREW = 0.95


class Web(NamedTuple):
    """A recess in both ends, over the `room`, leaves this `thickness`."""

    thickness: float
    room: Room


@dataclass(frozen=True, eq=False, repr=False)
class Blank:
    """Sizes are in mm; 0 where the feature is absent. One that has its `hub_below` stands on that, at height 0."""

    width: float
    shaft_hole: Bore = field(default_factory=Bore)
    hub_diameter: float = 0.0
    hub_length: float = 0.0
    hub_ends: str = "upper"
    hub_chamfer: float = 0.0
    hub_below: bool = False
    rim_diameter: float = 0.0
    set_screw: float = 0.0
    web: Web | None = None
    lightening: Holes | Spokes | None = None
    bolts: Holes | None = None
    fits: Figures = field(default_factory=lambda: fit_figures(FitValues(), 0.0, 0.0, 0.0))

    @property
    def bore(self) -> float:
        return self.shaft_hole.size

    @property
    def keyway_width(self) -> float:
        return self.shaft_hole.keyway.width

    @property
    def keyway_depth(self) -> float:
        return self.shaft_hole.keyway.depth

    @property
    def length(self) -> float:
        return self.width + self.hub_length * (self.has_hub(upper=True) + self.has_hub(upper=False))

    @property
    def patterns(self) -> list[Holes | Spokes]:
        return [each for each in (self.lightening, self.bolts) if each]

    @property
    def reach(self) -> float:
        """The radius out to which anything but the hub goes."""
        return max([self.shaft_hole.mouth, *(each.room.outer for each in (self.web, *self.patterns) if each)])

    def has_hub(self, upper: bool) -> bool:
        ends = "lower" if self.hub_below else self.hub_ends
        return bool(self.hub_length) and ends in ("both", "upper" if upper else "lower")

    def height(self, upper: bool, outward: float = 0.0) -> float:
        """So far beyond one end of the teeth."""
        low = self.hub_length if self.hub_below else 0.0
        return low + self.width + outward if upper else low - outward

    def path(self, upper: bool) -> tuple[complex, ...]:
        radius, chamfer = self.hub_diameter / 2, self.hub_chamfer
        corners: list[tuple[float, float]] = []
        foot = 0.0
        if self.web:
            foot = (self.web.thickness - self.width) / 2
            radius = self.web.room.inner
            corners += [(self.web.room.outer, 0.0), (self.web.room.outer, foot)]
        if self.has_hub(upper):
            corners += [(radius, foot), (radius, self.hub_length - chamfer)]
            corners += [(radius - chamfer, self.hub_length)] if chamfer else []
        elif self.web and radius:
            corners += [(radius, foot), (radius, 0.0)]
        return tuple(complex(radius, self.height(upper, outward)) for radius, outward in corners)

    def _height_at(self, upper: bool, radius: float) -> float:
        passed = [corner.imag for corner in self.path(upper) if corner.real > radius]
        return passed[-1] if passed else self.height(upper)

    def _through(self, radius: float) -> AxialForm:
        return AxialForm((self._height_at(False, radius), self._height_at(True, radius)))

    @property
    def screw(self) -> SetScrew | None:
        """In the middle of the hub. It meets the flat that faces +X, or passes beside a keyway that is too narrow."""
        if not self.set_screw:
            return None
        radius, corner = self.set_screw / 2, self.shaft_hole.front_corner
        height = self.height(self.has_hub(upper=True), self.hub_length / 2)
        if corner is None:
            return SetScrew(radius, height, 0.0)
        if self.keyway_width and radius > WIDEST_SCREW * corner.imag:
            return SetScrew(radius, height, math.pi / 2)
        return SetScrew(radius, height, 0.0, self.shaft_hole.front_segment, corner.real)

    def edge_radii(self) -> list[float]:
        """Of every circle on its ends, and of the one round the bore."""
        if self.rim_diameter:
            return [self.rim_diameter / 2]
        return sorted({self.shaft_hole.mouth, *(each.real for upper in (False, True) for each in self.path(upper))})

    def _thinnest_wall(self) -> float:
        radii = self.edge_radii()
        walls = [
            math.inf,
            *(outer - inner for inner, outer in pairwise(radii) if outer - inner > 1.01 * self.hub_chamfer),
        ]
        if self.hub_chamfer:
            walls.append(radii[1] - radii[0])
        for pattern in self.patterns:
            walls += [pattern.wall, *(abs(edge - radius) for edge in pattern.room for radius in radii)]
        if self.bolts and self.lightening:
            walls.append(wall_between(self.bolts, self.lightening))
        return min(walls)

    @cached_property
    def body(self) -> Body:
        bore = self.shaft_hole
        openings: list[Opening] = []
        for pattern in self.patterns:
            openings += pattern.openings(self._through(pattern.room.inner))
        if self.rim_diameter:
            reach = self.bolts.room.inner if self.bolts else self.rim_diameter / 2
        else:
            reach = max([bore.reach, *(each.room.outer for each in (self.web, *self.patterns) if each)])
        return Body(
            self.width,
            back=self._back(),
            low=self.height(upper=False),
            lower_path=self.path(upper=False),
            upper_path=self.path(upper=True),
            openings=tuple(openings),
            countersink=Countersink(bore.outer_radius + bore.chamfer) if bore.chamfer else None,
            set_screw=self.screw,
            reach=reach,
            thinnest_wall=self._thinnest_wall(),
            feature_names=self._feature_names(),
        )

    def _back(self) -> Back | None:
        bore, axial = self.shaft_hole, self._through(0.0)
        if self.rim_diameter:
            radius = self.rim_diameter / 2
            return Back(radius, radius, circle("rim", radius, axial))
        if not bore.size:
            return None
        return Back(bore.size / 2, bore.reach, bore.contour(axial, seam=math.pi if self.set_screw else 0.0))

    def _feature_names(self) -> tuple[str, ...]:
        present = {"hub": self.hub_length, "set_screw": self.set_screw, "web": self.web}
        own = [name for name, value in present.items() if value]
        return (*self.shaft_hole.feature_names, *own, *(f"{each.name}s" for each in self.patterns))

    def figures(self) -> Figures:
        sheet = self.shaft_hole.figures() | self.fits
        sheet |= figures("mm", hub_diameter=self.hub_diameter or None, hub_length=self.hub_length or None)
        sheet |= figures(hub_ends=self.hub_ends if self.hub_ends != "upper" else None)
        sheet |= figures("mm", hub_chamfer=self.hub_chamfer or None, set_screw=self.set_screw or None)
        web = self.web
        sheet |= figures("mm", web_thickness=web and web.thickness, web_diameter=web and 2 * web.room.outer)
        holes = self.lightening if isinstance(self.lightening, Holes) else None
        for name, each in (("hole", holes), ("bolt", self.bolts)):
            sheet |= figures(**{f"{name}s": each and each.number})
            sheet |= figures(
                "mm", **{f"{name}_diameter": each and each.diameter, f"{name}_circle": each and each.circle}
            )
        spokes = self.lightening if isinstance(self.lightening, Spokes) else None
        return sheet | figures(spokes=spokes and spokes.number) | figures("mm", spoke_width=spokes and spokes.width)
