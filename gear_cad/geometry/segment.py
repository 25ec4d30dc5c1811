"""One smooth stretch of a section's contour, and the surface that it sweeps along the axis."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Generic, NamedTuple, TypeAlias

import numpy as np

from gear_cad.core.arrays import ComplexArray, FloatArray, IndexArray, Number, Real
from gear_cad.core.solvers import first_rise

from .axial_form import AxialForm
from .course import ROUND, STRAIGHT, Course

ENDS = np.array([0.0, 1.0])
# Two levels that differ by less than this share are the same but for rounding.
SAME_LEVEL = 1e-11


class Station(NamedTuple, Generic[Number]):
    """A point of the section at mid-face, or many, and how it moves toward the ends of the face.

    `eased` is the multiple of the axial form's easing that is added to `along`: -1 on a modified left flank, 0 at the root.
    `tilted` is what helix slope and twist add to `along` at the upper end, and take from it at the lower.
    """

    level: Number
    along: Number
    eased: Number
    tilted: Number


Stations: TypeAlias = Station[FloatArray]
# From the parameter t to the stations there.
Section: TypeAlias = Callable[[FloatArray], Stations]


def fixed(level: float, along: float) -> Station[float]:
    """A station that no modification moves."""
    return Station(level, along, 0.0, 0.0)


def mirror(station: Station[Number]) -> Station[Number]:
    """On the other side of the tooth."""
    return Station(station.level, -station.along, -station.eased, -station.tilted)


def along_at(station: Station[Number], axial: AxialForm, z: Real) -> FloatArray:
    """The position in the section at `z`."""
    along = station.along + axial.twist(z)
    if axial.crowning or axial.end_relief:
        along = along + station.eased * axial.easing(z)
    if axial.most_tilt:
        along = along + station.tilted * axial.from_middle(z)
    return np.asarray(along)


def as_rows(stations: Stations) -> FloatArray:
    """The fields along a last axis, where stations are to be joined or blended."""
    return np.stack(stations, axis=-1)


def from_rows(rows: FloatArray) -> Stations:
    return Station(*np.moveaxis(rows, -1, 0))


def mirrored_rows(rows: FloatArray) -> FloatArray:
    return as_rows(mirror(from_rows(rows)))


@dataclass(frozen=True, eq=False, repr=False)
class Segment:
    """Runs from t = 0 to t = 1. A `land` keeps its level: an arc on a gear, a line on a rack."""

    name: str
    section: Section
    axial: AxialForm
    course: Course
    land: bool = False

    @property
    def is_arc(self) -> bool:
        return self.land and self.course is ROUND

    @property
    def sweep(self) -> float:
        """The angle that an arc covers; 0 for any other segment."""
        if not self.is_arc:
            return 0.0
        return abs(self.end.along - self.start.along)

    def at(self, t: float) -> Station[float]:
        return Station(*map(float, self.section(np.asarray(t))))

    @cached_property
    def start(self) -> Station[float]:
        return self.at(0.0)

    @cached_property
    def end(self) -> Station[float]:
        return self.at(1.0)

    def coordinates(self, t: Real, z: Real) -> tuple[FloatArray, FloatArray]:
        """Level and position in the section at `z`."""
        stations = self.section(np.asarray(t))
        return stations.level, along_at(stations, self.axial, z)

    def points(self, t: Real, z: Real) -> ComplexArray:
        return self.course.place(*self.coordinates(t, z))

    def profile(self, t: Real) -> ComplexArray:
        """Points of the section as it stands in the flat formats: its shape at mid-face, in its place at z = 0."""
        stations = self.section(np.asarray(t))
        return self.course.place(stations.level, stations.along)

    def level(self, t: Real) -> FloatArray:
        return self.section(np.asarray(t)).level

    def crossing(self, level: float) -> float | None:
        """The t at which the segment passes `level`, if it does so between its ends."""
        start, end = self.level(ENDS) - level
        if start * end >= 0 or min(abs(start), abs(end)) < SAME_LEVEL * level:
            return None
        return float(first_rise(lambda t: (self.level(t) - level) * end, 0.0, 1.0))

    def part(self, start: float, end: float) -> "Segment":
        return self._with(lambda t: self.section(start + (end - start) * t))

    def _with(self, section: Section) -> "Segment":
        return Segment(self.name, section, self.axial, self.course, self.land)

    def reversed(self) -> "Segment":
        return self.part(1.0, 0.0)

    def mirrored(self) -> "Segment":
        """The same stretch on the other side of the tooth."""
        return self._with(lambda t: mirror(self.section(t)))


def between(start: Station[float], end: Station[float]) -> Section:
    """A section whose fields run evenly from `start` to `end`."""

    def section(t: FloatArray) -> Stations:
        return Station(*[first + (last - first) * t for first, last in zip(start, end, strict=True)])

    return section


def straight(name: str, start: complex, end: complex, axial: AxialForm) -> Segment:
    first, last = (fixed(*map(float, STRAIGHT.unplace(point))) for point in (start, end))
    return Segment(name, between(first, last), axial, STRAIGHT)


def arc(name: str, radius: float, start: float, end: float, axial: AxialForm) -> Segment:
    return Segment(name, between(fixed(radius, start), fixed(radius, end)), axial, ROUND, land=True)


# A segment, and by how many pitches this use of it is moved on.
Link: TypeAlias = tuple[Segment, int]


@dataclass(frozen=True, eq=False, repr=False)
class Contour:
    """A closed, counterclockwise chain of segments, each moved on by some number of pitches.

    `mirrors` may give, for a segment, an earlier one that is its mirror image in the X axis and runs the other way.
    """

    links: list[Link]
    pitch: float = 0.0
    course: Course = ROUND
    hole: bool = False
    mirrors: Mapping[Segment, Segment] = field(default_factory=dict)

    @cached_property
    def segments(self) -> list[Segment]:
        """Each segment once, in order of first use."""
        return list(dict(self.links))

    def over(self, low: float, high: float) -> "Contour":
        """The same chain, swept only between two breaks of its axial form."""
        shortened = {segment: replace(segment, axial=segment.axial.over(low, high)) for segment in self.segments}
        return replace(self, links=[(shortened[segment], copy) for segment, copy in self.links])

    def moved(self, points: complex | ComplexArray, copy: int | IndexArray) -> ComplexArray:
        return self.course.moved(points, self.pitch * copy)

    def laid_out(self, samples: dict[Segment, ComplexArray]) -> ComplexArray:
        """Join one array of points for each segment, along the last axis, into the whole contour."""
        pieces = [samples[segment] for segment, _ in self.links]
        copies = [copy for _, copy in self.links]
        copy_of_point = np.repeat(copies, [piece.shape[-1] for piece in pieces])
        return self.moved(np.concatenate(pieces, axis=-1), copy_of_point)
