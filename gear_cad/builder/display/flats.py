"""A flat face as triangles. Where teeth run all round it, one pitch is filled and repeated."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from gear_cad.builder.boundary import Boundary, Plane
from gear_cad.builder.evaluation import frame
from gear_cad.builder.primitives import UP
from gear_cad.builder.regions import StrayHoleError, fill_region
from gear_cad.builder.triangulation import cross, fill_polygon, fill_ring
from gear_cad.core.arrays import ComplexArray, FloatArray, IndexArray
from gear_cad.geometry.course import ROUND

from .edges import EdgePoints, Side
from .nodes import FaceTriangles, all_turn_left

# Clipping ears slows with the square of the nodes, so a larger region that does not repeat is left to the kernel.
_MOST_NODES = 1500
# A wall so thin that the core's polygon would need more corners in a pitch is left to the kernel too.
_MOST_CORE_STEPS = 50


class _Filling(NamedTuple):
    """The indices count through the loops' nodes, and then the `inner` ones."""

    triples: IndexArray
    inner: ComplexArray


def flat(boundary: Boundary, plane: Plane, loops: Sequence[Sequence[Side]], edges: EdgePoints) -> FaceTriangles | None:
    repeats = [_repeats(boundary, plane, loop) for loop in loops]
    outlines = [_outline(boundary, loop, count, edges) for loop, count in zip(loops, repeats, strict=True)]
    origin, (x, y, _) = np.array(plane.axes.origin), frame(plane.axes)
    in_plane = [(outline - origin) @ (x + 1j * y) for outline in outlines]
    firsts = [0, *accumulate(map(len, outlines))]
    rings = [np.arange(first, last) for first, last in pairwise(firsts)]
    nodes, toothed = np.concatenate(in_plane), int(np.argmax(repeats))
    filling = _toothed(nodes, rings, toothed, repeats[toothed]) if repeats[toothed] > 1 else _plain(nodes, rings)
    if filling is None or not all_turn_left(nodes := np.append(nodes, filling.inner), filling.triples):
        return None
    inner = origin + np.outer(filling.inner.real, x) + np.outer(filling.inner.imag, y)
    sides = [side for loop, ring in zip(loops, rings, strict=True) for side in _sides(loop, ring, edges)]
    return FaceTriangles(np.concatenate([*outlines, inner]), nodes, filling.triples, sides)


def _repeats(boundary: Boundary, plane: Plane, loop: Sequence[Side]) -> int:
    """How often the loop repeats itself round the axis."""
    if boundary.course is not ROUND or plane.axes.normal != UP or any(plane.axes.origin[:2]):
        return 1
    tracks = [side.edge.track for side in loop]
    count = tracks.count(tracks[0])
    is_whole_turn = math.isclose(count * boundary.pitch, 2 * math.pi)
    return count if is_whole_turn and tracks == tracks[: len(tracks) // count] * count else 1


def _outline(boundary: Boundary, loop: Sequence[Side], repeats: int, edges: EdgePoints) -> FloatArray:
    period = len(loop) // repeats
    points = np.concatenate([edges.along(side)[:-1] for side in loop[:period]])
    if repeats == 1:
        return points
    copies = np.array([side.ahead - loop[0].ahead for side in loop[::period]])
    return boundary.moved(points, copies[:, None]).reshape(-1, 3)


def _sides(loop: Sequence[Side], ring: IndexArray, edges: EdgePoints) -> list[list[int]]:
    closed = [*ring.tolist(), int(ring[0])]
    firsts = [0, *accumulate(edges.counts[side.edge.track] for side in loop)]
    return [closed[first : last + 1] for first, last in pairwise(firsts)]


def _plain(nodes: ComplexArray, rings: Sequence[IndexArray]) -> _Filling | None:
    """The first ring runs counterclockwise round the others, which run clockwise."""
    loops = [rings[0], *(ring[::-1] for ring in rings[1:])]
    indices, none = np.concatenate(loops), np.empty(0, complex)
    outer = nodes[loops[0]]
    if len(loops) <= 2 and np.allclose(outer[1:], outer[:-1] * np.exp(2j * np.pi / len(outer))):
        if len(loops) == 1:
            center = np.zeros(1, complex)
            with_center = np.append(indices, len(nodes))
            return _Filling(with_center[fill_ring(outer, center)], center)
        hole = nodes[loops[1]]
        is_star = (cross(hole, np.roll(hole, -1)) > 0).all()
        if is_star and all_turn_left(nodes, triples := indices[fill_ring(outer, hole)]):
            return _Filling(triples, none)
    if len(indices) > _MOST_NODES:
        return None
    try:
        return _Filling(indices[fill_region([nodes[loop] for loop in loops])], none)
    except StrayHoleError:
        return None


def _toothed(nodes: ComplexArray, rings: Sequence[IndexArray], toothed: int, teeth: int) -> _Filling | None:
    """Each pitch reaches back to a regular polygon, the core, and the rest of the face lies behind that."""
    is_outer = toothed == 0
    ring, others = rings[toothed], [*rings[:toothed], *rings[toothed + 1 :]]
    radii = np.abs(nodes[ring[: len(ring) // teeth]])
    start = int(radii.argmin() if is_outer else radii.argmax())
    root = float(radii[start])
    wall = _wall(nodes, others, root, is_outer)
    if wall <= 0:
        return None
    sign = 1 if is_outer else -1
    level = root - sign * min(wall / 2, float(np.ptp(radii)))
    steps = ROUND.steps(level, 2 * math.pi / teeth, abs(root - level) / 4)
    if steps > _MOST_CORE_STEPS:
        return None
    turns = np.exp(sign * 2j * np.pi * np.arange(teeth * steps) / (teeth * steps))
    core_nodes = nodes[ring[start]] * (level / root) * turns
    core = len(nodes) + np.arange(len(core_nodes))
    nodes = np.append(nodes, core_nodes)
    rest = _plain(nodes, [core, *others] if is_outer else [*others, core])
    if rest is None:
        return None
    pitches = np.hstack([_by_pitch(np.roll(ring, -start), teeth), _by_pitch(core, teeth)[:, ::-1]])
    triples = pitches[:, fill_polygon(nodes[pitches[0]])].reshape(-1, 3)
    return _Filling(np.concatenate([triples, rest.triples]), np.append(core_nodes, rest.inner))


def _wall(nodes: ComplexArray, others: Sequence[IndexArray], root: float, is_outer: bool) -> float:
    """From the root to the nearest of the other loops, as their chords run."""
    if is_outer:
        return root - max((float(np.abs(nodes[ring]).max()) for ring in others), default=0.0)
    middles = [(nodes[ring] + nodes[np.roll(ring, 1)]) / 2 for ring in others]
    return float(np.abs(np.concatenate(middles)).min()) - root


def _by_pitch(ring: IndexArray, teeth: int) -> IndexArray:
    """A row for each pitch, which ends on the first node of the next."""
    rows = ring.reshape(teeth, -1)
    return np.hstack([rows, np.roll(rows[:, :1], -1, axis=0)])
