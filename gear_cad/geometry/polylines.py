"""A section as closed chains of arcs and lines: light, and what 2D CAD and CAM programs read best."""

from dataclasses import dataclass

import numpy as np

from gear_cad.core.arrays import ComplexArray, FloatArray

from .sampling import about_to_tolerance, check_size, chord_error, parameters, spread
from .segment import ENDS, Contour, Segment

# An arc meets its curve at both ends and the middle, so it strays most near 0.21 and 0.79 of the way.
_PROBES = np.array([0.1, 0.21, 0.35, 0.65, 0.79, 0.9])[:, None]
# The probes can miss the worst place, so an arc may use only this share of the tolerance.
_SAFE_SHARE = 0.9
# A step whose chord is within this share of the tolerance stays a line.
_FLAT_SHARE = 0.25


@dataclass(frozen=True)
class Polyline:
    """Complex vertices, each with the bulge (tangent of a quarter of the sweep) of the arc that leaves it."""

    vertices: ComplexArray
    bulges: FloatArray

    @property
    def ends(self) -> ComplexArray:
        return np.roll(self.vertices, -1)

    @property
    def middles(self) -> ComplexArray:
        chords = self.ends - self.vertices
        return (self.vertices + self.ends) / 2 - 0.5j * self.bulges * chords


def _bulges(segment: Segment, t: FloatArray, tolerance: float) -> tuple[FloatArray, FloatArray]:
    """The arc through the ends and the middle of each step, and how far the segment strays from it."""
    points = segment.profile(t)
    start, end = points[:-1], points[1:]
    middle = segment.profile((t[:-1] + t[1:]) / 2)
    half_sweep = np.angle((end - middle) / (middle - start))
    length = np.abs(end - start)
    probes = segment.profile(t[:-1] + _PROBES * np.diff(t))
    # Seen from the chord's middle, with the chord along +X.
    local = (probes - (start + end) / 2) * length / (end - start)
    # The circle's equation, scaled to be a distance near the arc and to stay finite as the arc flattens.
    off_half_circle = (np.abs(local) ** 2 - length**2 / 4) / length
    stray = np.sin(half_sweep) * off_half_circle - np.cos(half_sweep) * local.imag
    flat = chord_error(segment.profile, t) < _FLAT_SHARE * tolerance
    bulges = np.where(flat, 0.0, np.tan(half_sweep / 2))
    return bulges, np.where(flat, 0.0, np.abs(stray).max(axis=0))


def _arcs(segment: Segment, tolerance: float, count: int | None) -> tuple[ComplexArray, FloatArray]:
    """The start and the bulge of each arc."""
    if segment.is_arc:
        # Negative where it runs clockwise, as at the foot of a window between spokes.
        sweep = segment.end.along - segment.start.along
        # The bulge of a whole circle is infinite.
        steps = 1 if segment.sweep < np.pi else 2
        return segment.profile(np.arange(steps) / steps), np.full(steps, np.tan(sweep / steps / 4))
    if count:
        t = parameters(segment, None, tolerance, count)
        bulges, _ = _bulges(segment, t, tolerance)
        return segment.profile(t[:-1]), bulges
    steps = 1
    while True:
        t = spread(segment.profile, steps + 1)
        bulges, stray = _bulges(segment, t, tolerance)
        if stray.max() <= _SAFE_SHARE * tolerance:
            return segment.profile(t[:-1]), bulges
        # The error falls with the cube of the number of arcs.
        steps = max(steps + 1, int(steps * (stray.max() / tolerance) ** (1 / 3)))


def polyline(contour: Contour, tolerance: float, count: int | None = None) -> Polyline:
    starts, bulges = {}, {}
    for segment in contour.segments:
        starts[segment], bulges[segment] = _arcs(segment, tolerance, count)
    check_size(sum(len(starts[segment]) for segment, _ in contour.links))
    return Polyline(contour.laid_out(starts), np.concatenate([bulges[segment] for segment, _ in contour.links]))


def flattened(contour: Contour, tolerance: float, count: int | None = None) -> ComplexArray:
    """The plain profile as complex points, the first not repeated."""
    samples = {each: each.profile(parameters(each, None, tolerance, count)[:-1]) for each in contour.segments}
    check_size(sum(len(samples[segment]) for segment, _ in contour.links))
    return contour.laid_out(samples)


def sketched(contour: Contour, tolerance: float) -> ComplexArray:
    """Likewise for a picture: sooner, and only about to the tolerance."""
    points: dict[Segment, ComplexArray] = {}
    for segment in contour.segments:
        if segment in contour.mirrors:
            points[segment] = points[contour.mirrors[segment]][::-1].conj()
        elif segment.land:
            points[segment] = _along_land(segment, tolerance)
        else:
            points[segment] = about_to_tolerance(segment.profile, tolerance)
    return contour.laid_out({segment: own[:-1] for segment, own in points.items()})


def _along_land(land: Segment, tolerance: float) -> ComplexArray:
    ends = land.section(ENDS)
    level, (first, last) = float(ends.level[0]), ends.along.tolist()
    steps = land.course.steps(level, last - first, tolerance)
    return land.course.place(level, first + np.arange(steps + 1) * ((last - first) / steps))
