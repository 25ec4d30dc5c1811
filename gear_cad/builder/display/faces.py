"""Triangles for the flat faces and those with four edges. The kernel adds any others, and joins them to these."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from gear_cad.builder.boundary import Boundary, Face, Plane, Track, backward
from gear_cad.core.errors import refuse

from .edges import SAG_SHARE, EdgePoints, Side, Smoothness
from .flats import flat
from .grids import Grid, grid
from .nodes import FaceTriangles

# A little more than the sag asks for, to save a further round.
_MARGIN = 1.05
# In the faces that differ, and on all edges. These bound the memory.
_MOST_CELLS, _MOST_EDGE_POINTS = 300_000, 2_000_000


class _Shape(NamedTuple):
    """What all copies of a face have in common. The loops run as the surface needs them."""

    surface: int
    loops: list[list[Side]]

    @property
    def tracks(self) -> tuple[Track, ...]:
        return tuple([side.edge.track for side in self.loops[0]])


def _shape(boundary: Boundary, face: Face) -> _Shape:
    loops = []
    for loop in map(backward, face.loops) if face.inward else face.loops:
        edges = [boundary.edge(abs(number)) for number in loop]
        loops.append([Side(edge, number > 0, edge.copy - face.copy) for edge, number in zip(edges, loop, strict=True)])
    return _Shape(face.surface, loops)


def triangulated(boundary: Boundary, faces: Sequence[Face], edges: EdgePoints) -> list[FaceTriangles | None]:
    """For copy 0 of each face. This settles the steps of the `edges`."""
    shapes = [_shape(boundary, face) for face in faces]
    four_sided = {
        (shape.surface, shape.tracks): shape
        for shape in shapes
        if [len(loop) for loop in shape.loops] == [4] and not isinstance(boundary.surfaces[shape.surface], Plane)
    }
    grids = dict(zip(four_sided, _fine_grids(boundary, list(four_sided.values()), edges), strict=True))
    found = []
    for shape in shapes:
        surface = boundary.surfaces[shape.surface]
        if isinstance(surface, Plane):
            found.append(flat(boundary, surface, shape.loops, edges))
        else:
            found.append(grids.get((shape.surface, shape.tracks)))
    return found


def _fine_grids(boundary: Boundary, shapes: Sequence[_Shape], edges: EdgePoints) -> list[FaceTriangles | None]:
    """A face may sag more than its edges do, so their steps grow until none does."""
    while True:
        _match_opposites(shapes, edges.counts)
        _check_size(shapes, edges)
        grids = [grid(boundary, shape.surface, shape.loops[0], edges) for shape in shapes]
        counts = edges.counts.copy()
        for shape, laid in zip(shapes, grids, strict=True):
            for track, factor in zip(shape.tracks, _growth(laid, edges.smoothness), strict=False):
                edges.counts[track] = max(edges.counts[track], math.ceil(factor * counts[track]))
        if edges.counts == counts:
            return [laid.triangles for laid in grids]


def _match_opposites(shapes: Sequence[_Shape], counts: dict[Track, int]) -> None:
    pairs = [shape.tracks[first::2] for shape in shapes for first in (0, 1)]
    while any(counts[one] != counts[other] for one, other in pairs):
        for one, other in [*pairs, *reversed(pairs)]:
            counts[one] = counts[other] = max(counts[one], counts[other])


def _check_size(shapes: Sequence[_Shape], edges: EdgePoints) -> None:
    cells = sum(edges.counts[shape.tracks[0]] * edges.counts[shape.tracks[1]] for shape in shapes)
    if cells > _MOST_CELLS or edges.total > _MOST_EDGE_POINTS:
        raise refuse("display_tolerance", edges.smoothness.chord, "this takes too many triangles; give a larger one")


def _growth(laid: Grid, smoothness: Smoothness) -> tuple[float, float]:
    """By what factors the steps of the first two edges must grow."""
    first, second, diagonal = (sag / (SAG_SHARE * smoothness.chord) for sag in laid.sags)
    along_first, along_second = (max(sag, diagonal) for sag in (first, second))
    return _factor(along_first), _factor(along_second)


def _factor(excess: float) -> float:
    """A sag falls with the square of the steps."""
    return _MARGIN * math.sqrt(excess) if excess > 1 else 1.0
