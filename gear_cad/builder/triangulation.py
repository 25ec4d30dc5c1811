"""Triangles that fill flat regions, given as complex points."""

import numpy as np

from gear_cad.core.arrays import BoolArray, ComplexArray, FloatArray, IndexArray

# A corner whose area is under this share of its cut's square counts as straight.
_STRAIGHT = 1e-9
# Ears are clipped together if their cuts are at most so many times the shortest; and at most so many are tried at once.
_ALIKE, _MOST_EARS = 2.0, 64


def cross(first: ComplexArray | complex, second: ComplexArray | complex) -> FloatArray:
    return np.asarray((first.conjugate() * second).imag)


def fill_polygon(points: ComplexArray) -> IndexArray:
    """Index triples, turning as the simple polygon does. Clips the ears with the shortest cuts first."""
    corners = points - points.mean()
    if cross(corners[:-1], corners[1:]).sum() + cross(corners[-1], corners[0]) < 0:
        corners = corners.conj()
    left = list(range(len(points)))
    triangles = []
    while len(left) > 3:
        ring = [left[-1], *left, left[0]]
        ears = _apart(_short_ears(corners[ring]), len(left))
        triangles += [ring[ear : ear + 3] for ear in ears]
        for ear in sorted(ears, reverse=True):
            del left[ear]
    return np.array([*triangles, left])


def _short_ears(ring: ComplexArray) -> list[int]:
    """Convex corners that hold no other, the one with the shortest cut first. `ring` repeats one corner at each end."""
    before, here, after = ring[:-2], ring[1:-1], ring[2:]
    cuts = np.abs(after - before)
    convex = cross(here - before, after - here) > _STRAIGHT * cuts**2
    waiting = np.flatnonzero(convex)[np.argsort(cuts[convex])]
    while len(waiting):
        count = min(np.searchsorted(cuts[waiting], _ALIKE * cuts[waiting[0]], side="right"), _MOST_EARS)
        tried, waiting = waiting[:count, None], waiting[count:]
        a, b, c = before[tried], here[tried], after[tried]
        inside = (cross(b - a, here - a) > 0) & (cross(c - b, here - b) > 0)
        inside &= cross(a - c, here - c) >= -_STRAIGHT * cuts[tried] ** 2
        # Where a bridge leads to a hole, a corner comes twice.
        inside &= (here != a) & (here != c)
        if ears := tried[~inside.any(axis=1), 0].tolist():
            return list(ears)
    # What is left has no area.
    return [int(cuts.argmin())]


def _apart(ears: list[int], corners: int) -> list[int]:
    """The first of them that are no neighbors, and leave a triangle."""
    taken: dict[int, None] = {}
    for ear in ears:
        if (ear - 1) % corners not in taken and (ear + 1) % corners not in taken:
            taken[ear] = None
    return list(taken)[: corners - 3]


def fill_ring(outer: ComplexArray, inner: ComplexArray) -> IndexArray:
    """Counterclockwise triples between a regular polygon round the origin and a star-shaped hole in it.

    Indices count through `outer`, then `inner`. One inner point stands for no hole.
    """
    count = len(outer)
    corners = np.arange(count)
    if len(inner) == 1:
        return np.stack([corners, (corners + 1) % count, np.full(count, count)], axis=1)
    apexes = _apexes(outer, inner)
    edges = np.arange(len(inner))
    on_inner = np.stack([count + edges, apexes % count, count + (edges + 1) % len(inner)], axis=1)
    onward = corners + apexes[0]
    reached = np.searchsorted(apexes, onward, side="right") % len(inner)
    on_outer = np.stack([onward % count, (onward + 1) % count, count + reached], axis=1)
    return np.concatenate([on_inner, on_outer])


def _apexes(outer: ComplexArray, inner: ComplexArray) -> IndexArray:
    """For each inner edge an outer corner from which it can be seen, never going backward or wrapping to 0."""
    count = len(outer)
    step = 2 * np.pi / count
    ends = np.roll(inner, -1)
    middles = (inner + ends) / 2
    normals = -1j * (ends - inner) / np.abs(ends - inner)
    bearings = np.unwrap(np.angle(middles / outer[0]))
    # An edge is seen from the arc of the outer circle that lies within `view` of the way that it faces.
    facing = bearings + np.angle(normals / middles)
    view = np.arccos((middles / normals).real / np.abs(outer[0]))
    first_seeing = np.floor((facing - view) / step) + 1
    last_seeing = np.ceil((facing + view) / step) - 1
    earliest = np.maximum.accumulate(first_seeing)
    two_turns = np.concatenate([last_seeing, last_seeing + count])
    latest = np.minimum.accumulate(two_turns[::-1])[::-1][: len(inner)]
    nearest = np.clip(np.round(bearings / step), earliest, latest)
    apexes = np.maximum.accumulate(nearest).astype(int)
    return np.asarray(np.minimum(apexes, apexes[0] + count))


def fill_grid(indices: IndexArray, falling: BoolArray | None = None) -> IndexArray:
    """Two triples for each cell of a grid of indices, counterclockwise when columns go right and rows go up.

    The columns of cells that `falling` marks are cut by the other diagonal.
    """
    a, b, c, d = indices[:-1, :-1], indices[:-1, 1:], indices[1:, 1:], indices[1:, :-1]
    triples = np.stack([a, b, c, a, c, d], axis=-1)
    if falling is not None:
        triples = np.where(falling[:, None], np.stack([a, b, d, b, c, d], axis=-1), triples)
    return triples.reshape(-1, 3)


def fill_between(lower: IndexArray, upper: IndexArray) -> IndexArray:
    """Likewise between two rows of evenly spread points, which need not be as many."""
    shares = [(np.arange(len(row) - 1) + 0.5) / (len(row) - 1) for row in (lower, upper)]
    over, under = np.searchsorted(shares[1], shares[0]), np.searchsorted(shares[0], shares[1], side="right")
    on_lower = np.stack([lower[:-1], lower[1:], upper[over]], axis=1)
    return np.concatenate([on_lower, np.stack([upper[1:], upper[:-1], lower[under]], axis=1)])
