"""Point sets on the tooth's segments, to a chord tolerance or a point count."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from gear_cad.core.arrays import ComplexArray, FloatArray
from gear_cad.core.errors import GearError, refuse
from gear_cad.core.parsing import parse_count, parse_number

from .axial_form import AxialForm
from .course import Course
from .gap import gap_contours
from .prism import Prism
from .segment import ENDS, Segment, along_at, mirror
from .side import FLANK_NAMES

POINT_RANGE = (2, 1000)
TOLERANCE_RANGE = (1e-6, 10.0)
MOST_POINTS = 10_000_000
# The default chord tolerance is the less of these, in mm and in modules.
_USUAL_CHORD, _USUAL_CHORD_IN_MODULES = 0.001, 0.0005
# Where within each step its error is measured.
_PROBES = np.linspace(0.0, 1.0, 9)[1:-1, None]
# The probes can miss the worst place, so a step may use only this share of the tolerance; a lone chord less.
_SAFE_SHARE, _SAFE_SHARE_OF_ONE_CHORD = 0.95, 0.9
# Where a curve's length and bending are measured.
_SURVEY = np.linspace(0.0, 1.0, 129)
# For so few steps, a picture can pick its points from the survey's.
_MOST_PICKED = 12
# Keeps the rounding noise of a straight line from counting as bends.
_LEAST_BENDING = 1e-6

# From parameters to points.
PlaneCurve: TypeAlias = Callable[[FloatArray], ComplexArray]
Element = TypeVar("Element", bound=np.generic)


@dataclass(frozen=True)
class Fineness:
    """A chord tolerance in mm, or a number of points on each curved segment; with neither, the default."""

    tolerance: float | None = None
    points: int | None = None

    @staticmethod
    def parse(tolerance: object, points: object) -> "Fineness":
        if tolerance is not None and points is not None:
            raise refuse("points", points, "give tolerance or points, not both")
        if points is not None:
            return Fineness(points=checked_count("points", points))
        if tolerance is None:
            return Fineness()
        return Fineness(tolerance=checked_tolerance("tolerance", tolerance))

    def chord(self, module: float, coarseness: float = 1.0) -> float:
        return self.tolerance or coarseness * min(_USUAL_CHORD, _USUAL_CHORD_IN_MODULES * module)


def checked_tolerance(name: str, value: object) -> float:
    length = parse_number(name, value, "mm")
    if not TOLERANCE_RANGE[0] <= length <= TOLERANCE_RANGE[1]:
        raise refuse(name, length, f"give {TOLERANCE_RANGE[0]:f} to {TOLERANCE_RANGE[1]:g} mm")
    return length


def checked_count(name: str, value: object) -> int:
    count = parse_count(name, value)
    if not POINT_RANGE[0] <= count <= POINT_RANGE[1]:
        raise refuse(name, count, f"give {POINT_RANGE[0]} to {POINT_RANGE[1]}")
    return count


def check_size(count: int) -> None:
    if count > MOST_POINTS:
        cause = f"this would take {count:,} points, and the limit is {MOST_POINTS:,}"
        raise GearError(f"tolerance: {cause}; give a larger tolerance or fewer points", "tolerance")


def chord_error(curve: PlaneCurve, t: FloatArray) -> FloatArray:
    """How far the curve strays from each chord between the parameters `t`."""
    ends = curve(t)
    chords = np.diff(ends)
    offsets = curve(t[:-1] + _PROBES * np.diff(t)) - ends[:-1]
    areas = np.abs((offsets * chords.conj()).imag)
    return np.asarray(areas.max(axis=0) / np.abs(chords))


def _survey(points: ComplexArray) -> tuple[FloatArray, FloatArray]:
    """The length of each step of the survey, and the root of its length times its bend.

    A chord's error is its length times its bend, over 8, so that root adds up along the curve.
    """
    steps = points[1:] - points[:-1]
    lengths = np.abs(steps)
    corners = np.abs(np.angle(steps[1:] / steps[:-1]))
    bends = np.concatenate([corners[:1], (corners[1:] + corners[:-1]) / 2, corners[-1:]])
    return lengths, np.sqrt(lengths * bends)


def about_to_tolerance(curve: PlaneCurve, tolerance: float) -> ComplexArray:
    """Points for a picture: their chords are not checked."""
    surveyed = curve(_SURVEY)
    covered = np.concatenate([[0.0], np.cumsum(_survey(surveyed)[1])])
    steps = max(math.ceil(covered[-1] / math.sqrt(8 * tolerance)), 1)
    stops = np.arange(steps + 1) * (covered[-1] / steps)
    if steps > _MOST_PICKED:
        return curve(np.interp(stops, covered, _SURVEY))
    picked = np.searchsorted(covered, stops)
    picked[-1] = -1
    return np.asarray(surveyed[picked])


def spread(curve: PlaneCurve, count: int, by_length: float = 0.1) -> FloatArray:
    """`count` parameters that give the chords about equal errors, blended with equal lengths."""
    lengths, needs = _survey(curve(_SURVEY))
    whole_need = needs.sum() + _LEAST_BENDING * math.sqrt(lengths.sum())
    weights = (1 - by_length) * needs / whole_need + by_length * lengths / lengths.sum()
    covered = np.concatenate([[0.0], np.cumsum(weights)])
    return np.interp(np.linspace(0.0, covered[-1], count), covered, _SURVEY)


def to_tolerance(curves: Sequence[PlaneCurve], tolerance: float) -> FloatArray:
    """Parameters whose chords follow each of some curves of like shape."""

    def error(t: FloatArray) -> float:
        return max(float(chord_error(curve, t).max()) for curve in curves)

    if error(ENDS) < _SAFE_SHARE_OF_ONE_CHORD * tolerance:
        return ENDS.copy()
    count = 3
    while True:
        t = spread(curves[0], count)
        excess = error(t) / (_SAFE_SHARE * tolerance)
        if excess <= 1:
            return t
        # The error falls with the square of the number of chords.
        count = max(count + 1, math.ceil(1 + (count - 1) * math.sqrt(excess)))
        check_size(count)


def parameters(segment: Segment, z: float | None, tolerance: float, count: int | None = None) -> FloatArray:
    """Where to sample the segment in its section at `z`, or in its plain profile; both ends included."""
    curve: PlaneCurve
    if z is None:
        curve = segment.profile
    else:
        curve = partial(segment.points, z=z)
    if segment.land:
        return np.linspace(0.0, 1.0, 1 + _land_steps(segment, z, tolerance))
    if count and segment.name in ("fillet", *FLANK_NAMES):
        return spread(curve, count, by_length=0.5)
    return to_tolerance([curve], tolerance)


def _land_steps(land: Segment, z: float | None, tolerance: float) -> int:
    ends = land.section(ENDS)
    start, end = ends.along if z is None else along_at(ends, land.axial, z)
    return land.course.steps(ends.level[0], end - start, tolerance)


def outline(prism: Prism, z: float, fineness: Fineness) -> ComplexArray:
    """The toothed contour in the section at `z`; in a herringbone's gap, that of its floor."""
    if not 0 <= z <= prism.values.face_width:
        raise refuse("z", z, f"the teeth run from 0 to {prism.values.face_width:g}; give a height in that range")
    contour = prism.tooth.contour(z)
    if prism.tooth.axial.in_gap(z):
        contour = gap_contours(contour, prism.toothing).core
    tolerance = fineness.chord(prism.toothing.mn)
    samples = {}
    for segment in contour.segments:
        t = parameters(segment, z, tolerance, fineness.points)
        samples[segment] = segment.points(t[:-1], z)
    check_size(sum(len(samples[segment]) for segment, _ in contour.links))
    return contour.laid_out(samples)


def band_heights(axial: AxialForm, course: Course, level: float, chord: float, tolerance: float) -> list[FloatArray]:
    """Heights in each band such that triangles between them stay within `tolerance` of the surface.

    `chord` is the longest step along the profile: a twisted cell is not flat, and its diagonal sags.
    """
    heights: list[FloatArray] = []
    for low, high in axial.bands:
        share = (high - low) / axial.width
        eased = abs(axial.easing(high) - axial.easing(low)) + 2 * axial.crowning + 2 * share * axial.most_tilt
        turn = course.turn(abs(axial.twist(high) - axial.twist(low)) + eased)
        # With n rows, an edge along the axis sags by bow / n^2: under the crowning's parabola and the helix's arc.
        crown = course.length(level, axial.crowning) * share**2
        bow = crown + level * turn**2 / 8
        # A diagonal sags by warp / n, a quarter of its cell's twist. One cell of the fillet takes up
        # to a quarter of the easing's fade, and one cell of a straight flank all of the flank's twist.
        warp = chord * turn / 4 + course.length(level, eased / 16 + share * axial.most_warp)
        rows = math.ceil((warp + math.sqrt(warp**2 + 4 * tolerance * bow)) / (2 * tolerance))
        heights.append(np.linspace(low, high, max(rows, 1) + 1))
    return heights


def joined(pieces: Sequence[NDArray[Element]]) -> NDArray[Element]:
    """Runs of points that share their ends, as one run along the first axis."""
    return np.concatenate([pieces[0][:1], *(piece[1:] for piece in pieces)])


def flank_grid(prism: Prism, side: str, fineness: Fineness, rows: int | None) -> FloatArray:
    """One flank of the first tooth: rows along the axis, columns from the fillet to the tip.

    No row lies in a herringbone's gap.
    """
    if side not in ("left", "right"):
        raise refuse("side", side, "give left or right")
    tooth, toothing, axial = prism.tooth, prism.toothing, prism.tooth.axial
    flank = tooth.left if side == "left" else tooth.right
    # Half for the profile, and half for the lead.
    tolerance = fineness.chord(toothing.mn) / 2
    if fineness.points:
        # Even steps of roll length over the whole flank, as a measuring machine takes them.
        rolls = np.linspace(tooth.foot, toothing.usable_tip_roll, fineness.points)
    else:
        pieces = [segment for segment in flank.segments if segment.name in FLANK_NAMES]
        rolls = toothing.roll_at(joined([piece.level(parameters(piece, None, tolerance)) for piece in pieces]))
    levels = toothing.level_at(rolls)
    if count := rows or fineness.points:
        heights: FloatArray = np.linspace(0.0, axial.width - axial.gap, count)
        heights += axial.gap * (heights > axial.gap_edges[0])
    else:
        heights = joined(band_heights(axial, tooth.course, float(levels.max()), 0.0, tolerance))
        heights = heights[~axial.in_gap(heights)]
    check_size(len(heights) * len(rolls))
    inset = tooth.inset(levels)
    z = np.clip(heights[:, None], inset, axial.width - inset)
    stations = flank.stations(rolls)
    if side == "right":
        stations = mirror(stations)
    points = tooth.course.place(levels, along_at(stations, axial, z))
    return np.stack([points.real, points.imag, z], axis=-1)
