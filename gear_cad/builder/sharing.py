"""A boundary's topology with each vertex, edge and face that repeats from tooth to tooth kept once.

So its text is short, and a face's triangles are made once, however many places it stands in. The kernel takes two uses of an
edge for the same only if their locations are the same product of the same factors, so a copy's location is a power of one
pitch. Its scale's rounding error grows with that power, and the kernel refuses a scale that is off by 1e-14. So the powers
start anew with each `run` of teeth, and what joins two runs is not shared.
"""

from collections.abc import Hashable
from typing import NamedTuple, TypeAlias, TypeVar

import numpy as np

from .boundary import Boundary, Image, Track, Vector, backward

# A saved shape has 15 digits, which can put the scale of one pitch off by 6e-16.
RUN = 12

# A location: so many whole runs, and so many pitches more.
Place: TypeAlias = tuple[int, int]
UNMOVED: Place = (0, 0)
# An index into the shared vertices, edges or faces, and where this use stands in the shape that holds it.
Use: TypeAlias = tuple[int, Place]
_Key = TypeVar("_Key", bound=Hashable)


class SharedEdge(NamedTuple):
    """`places` are those of its curve, of each image's surface, and of its two vertices."""

    track: Track
    images: tuple[Image, ...]
    start: int
    end: int
    places: tuple[Place, ...]


class SharedFace(NamedTuple):
    """The loops run as the surface needs them. `places` are those of its surface, and of each edge in turn."""

    surface: int
    loops: tuple[tuple[int, ...], ...]
    places: tuple[Place, ...]


class Topology(NamedTuple):
    """`shell` has a use for each of the boundary's faces, in their order."""

    vertices: list[Vector]
    edges: list[SharedEdge]
    faces: list[SharedFace]
    shell: list[Use]


def copy_at(place: Place) -> int:
    run, pitches = place
    return run * RUN + pitches


def shared_topology(boundary: Boundary) -> Topology:
    vertices, vertex_uses = _vertices(boundary)
    edges, edge_uses = _edges(boundary, vertex_uses)
    faces, shell = _faces(boundary, edge_uses)
    return Topology(vertices, edges, faces, shell)


def _index(known: dict[_Key, int], key: _Key) -> int:
    return known.setdefault(key, len(known))


def _vertices(boundary: Boundary) -> tuple[list[Vector], dict[int, Use]]:
    """A vertex is known by the first edge that starts at it, or else ends there."""
    known: dict[tuple[Track, bool], int] = {}
    uses: dict[int, tuple[int, int]] = {}
    for track, copy, start, _, _ in boundary.edges:
        if start not in uses:
            uses[start] = _index(known, (track, False)), copy
    for track, copy, _, end, _ in boundary.edges:
        if end not in uses:
            uses[end] = _index(known, (track, True)), copy
    examples = {index: (vertex, copy) for vertex, (index, copy) in reversed(uses.items())}
    chosen, copies = np.array([examples[index] for index in range(len(known))]).T
    points = boundary.moved(np.array([boundary.vertices[vertex] for vertex in chosen]), -copies)
    vertices = [(x, y, z) for x, y, z in points.tolist()]
    return vertices, {vertex: (index, divmod(copy, RUN)) for vertex, (index, copy) in uses.items()}


def _gathered(places: list[Place]) -> tuple[Place, tuple[Place, ...]]:
    """A place for the whole and those of its parts in it: the first part's, unless they lie in different runs."""
    run, pitches = places[0]
    within = tuple([(0, own - pitches) for own_run, own in places if own_run == run])
    if len(within) < len(places):
        return UNMOVED, tuple(places)
    return places[0], within


def _edges(boundary: Boundary, vertex_uses: dict[int, Use]) -> tuple[list[SharedEdge], list[Use]]:
    known: dict[tuple[Track, tuple[Image, ...], int, int, tuple[Place, ...]], int] = {}
    uses = []
    for track, copy, start, end, images in boundary.edges:
        (first, first_place), (last, last_place) = vertex_uses[start], vertex_uses[end]
        surfaces = [divmod(copy + image.ahead, RUN) for image in images]
        place, places = _gathered([divmod(copy, RUN), *surfaces, first_place, last_place])
        uses.append((_index(known, (track, images, first, last, places)), place))
    return [SharedEdge(*key) for key in known], uses


def _faces(boundary: Boundary, edge_uses: list[Use]) -> tuple[list[SharedFace], list[Use]]:
    # By the signed numbers that loops use; a negative one counts from the list's end.
    numbers = [0, *(index + 1 for index, _ in edge_uses), *(-index - 1 for index, _ in reversed(edge_uses))]
    edge_places = [UNMOVED, *(place for _, place in edge_uses)]
    known: dict[tuple[int, tuple[tuple[int, ...], ...], tuple[Place, ...]], int] = {}
    uses = []
    for surface, copy, inward, outside_loops in boundary.faces:
        loops = [backward(loop) for loop in outside_loops] if inward else outside_loops
        place, places = _gathered([divmod(copy, RUN), *[edge_places[abs(edge)] for loop in loops for edge in loop]])
        shared_loops = tuple([tuple([numbers[edge] for edge in loop]) for loop in loops])
        uses.append((_index(known, (surface, shared_loops, places)), place))
    return [SharedFace(*key) for key in known], uses
