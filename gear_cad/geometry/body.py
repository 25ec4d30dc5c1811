"""What carries the teeth: a revolved meridian, with contours through it. A point of the meridian is radius + i height."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from gear_cad.core.arrays import Number

from .axial_form import AxialForm
from .segment import Contour, arc


class Back(NamedTuple):
    """A bore, or a ring's outside. `reach` is the radius at which it comes nearest to the teeth."""

    radius: float
    reach: float
    contour: Contour


class Countersink(NamedTuple):
    """A cone of 45 degrees in both ends of a bore. It meets them at the radius `chamfer_level`."""

    chamfer_level: float

    def inset(self, level: Number) -> Number:
        depth: Number = np.maximum(self.chamfer_level - level, 0.0)
        return depth


class Disk(NamedTuple):
    center: complex
    radius: float


class Opening(NamedTuple):
    """A contour through two flat faces, between the radii `inner` and `outer`. A round one has its `disk`."""

    contour: Contour
    inner: float
    outer: float
    disk: Disk | None = None


class SetScrew(NamedTuple):
    """A hole from the hub's outside to the bore's segment number `segment`, which is `flat` this far from the axis or round."""

    radius: float
    height: float
    angle: float
    segment: int = 0
    flat: float | None = None


@dataclass(frozen=True, eq=False, repr=False)
class Body:
    """The teeth stand between the heights `low` and `low + width`.

    From each of their ends a flat face leads to the first corner of that end's path, and one from its last to the `back`.
    Without a back the body is solid to the axis, or to level 0 of a straight row.
    `reach` is the level at which anything but a hub comes nearest to the teeth.
    """

    width: float
    back: Back | None = None
    low: float = 0.0
    lower_path: tuple[complex, ...] = ()
    upper_path: tuple[complex, ...] = ()
    openings: tuple[Opening, ...] = ()
    countersink: Countersink | None = None
    set_screw: SetScrew | None = None
    reach: float = 0.0
    thinnest_wall: float = math.inf
    feature_names: tuple[str, ...] = ()

    @property
    def bottom(self) -> float:
        return min([self.low, *(corner.imag for corner in self.lower_path)])

    @property
    def top(self) -> float:
        return max([self.low + self.width, *(corner.imag for corner in self.upper_path)])

    @property
    def length(self) -> float:
        return self.top - self.bottom

    @property
    def back_contour(self) -> Contour | None:
        return self.back.contour if self.back else None

    @property
    def has_simple_back(self) -> bool:
        """Whether it is round, or round and keyed, all along."""
        return not {"bore_shape", "bore_spline", "bore_chamfer"} & set(self.feature_names)

    def path(self, upper: bool) -> tuple[complex, ...]:
        return self.upper_path if upper else self.lower_path

    def end_height(self, upper: bool) -> float:
        return self.low + self.width if upper else self.low

    def free_level(self, upper: bool) -> float:
        """As far as this, the flat face at one end of the teeth has no other edge."""
        mouth = [self.countersink.chamfer_level] if self.countersink and not self.path(upper) else []
        return max([self.reach, *mouth, *(corner.real for corner in self.path(upper))])

    def openings_in(self, outer: float, inner: float) -> list[int]:
        """Those that go through the flat face between these radii, by their place in `openings`."""
        return [index for index, each in enumerate(self.openings) if inner < each.inner < outer]


def circle(name: str, radius: float, axial: AxialForm, hole: bool = False) -> Contour:
    return Contour([(arc(name, radius, 0.0, 2 * math.pi, axial), 0)], hole=hole)
