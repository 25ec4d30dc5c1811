"""Triangles that fill a flat region with any holes."""

from collections.abc import Sequence

import numpy as np

from gear_cad.core.arrays import BoolArray, ComplexArray, IndexArray

from .triangulation import cross, fill_polygon


class StrayHoleError(ValueError):
    """A hole lies outside the outline, as a coarse one's chords can leave it."""


def fill_region(loops: Sequence[ComplexArray]) -> IndexArray:
    """Counterclockwise triples. All loops run counterclockwise, the outer one first, and indices count through them."""
    points = np.concatenate(loops)
    firsts = np.cumsum([0, *map(len, loops)])
    outline, *holes = (np.arange(first, first + len(loop)) for first, loop in zip(firsts, loops, strict=False))
    # From the farthest point of the holes that are left, the outline is in sight.
    for hole in sorted(holes, key=lambda each: -np.abs(points[each]).max()):
        start = int(np.abs(points[hole]).argmax())
        clockwise = np.roll(hole, -start - 1)[::-1]
        place = _in_sight(points[outline], complex(points[hole[start]]))
        outline = np.concatenate([outline[: place + 1], clockwise, clockwise[:1], outline[place:]])
    return outline[fill_polygon(points[outline])]


def _opens_toward(outline: ComplexArray, point: complex) -> BoolArray:
    """At which corners the way to the point starts inside the region."""
    before, after = outline - np.roll(outline, 1), np.roll(outline, -1) - outline
    left_of_before, left_of_after = cross(before, point - outline) > 0, cross(after, point - outline) > 0
    return np.where(cross(before, after) > 0, left_of_before & left_of_after, left_of_before | left_of_after)


def _in_sight(outline: ComplexArray, point: complex) -> int:
    """The nearest corner that lies farther out than the point, and that a straight line from it reaches."""
    ends = np.roll(outline, -1)
    farther = ((outline - point) / point).real > 0
    candidates = np.flatnonzero(farther & _opens_toward(outline, point))
    for corner in candidates[np.argsort(np.abs(outline[candidates] - point))].tolist():
        way = outline[corner] - point
        straddles = cross(way, outline - point) * cross(way, ends - point) <= 0
        parts = cross(ends - outline, point - outline) * cross(ends - outline, outline[corner] - outline) < 0
        elsewhere = (outline != outline[corner]) & (ends != outline[corner])
        if not (straddles & parts & elsewhere).any():
            return int(corner)
    raise StrayHoleError
