"""The triangles of a solid's shared faces, as the records of BREP text."""

from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from gear_cad.builder.boundary import Boundary, Track
from gear_cad.builder.sharing import Place, SharedFace, Topology, copy_at
from gear_cad.core.arrays import Array

from .edges import EdgePoints, Smoothness
from .faces import triangulated
from .nodes import FaceTriangles

# The format's codes for a face's triangles, and for an edge's nodes among them: once, or twice on a seam.
_OF_FACE, _ON_TRIANGLES, _ON_SEAM = 2, 6, 7


class Records(NamedTuple):
    """Two tables, and the lines by which shared faces and edges refer to them, by their indices."""

    polygons: list[str]
    triangulations: list[str]
    of_faces: dict[int, str]
    of_edges: dict[int, list[str]]


def no_records() -> Records:
    return Records([], [], {}, defaultdict(list))


def display_records(
    boundary: Boundary, topology: Topology, smoothness: Smoothness, undoing: Callable[[Place], int]
) -> Records:
    """`undoing` gives the number of the location that undoes a place."""
    examples = {index: face for face, (index, _) in zip(boundary.faces, topology.shell, strict=True)}
    edges, records = EdgePoints(boundary, smoothness), no_records()

    @cache
    def parameters(track: Track) -> str:
        return f"\np {smoothness.chord!r} 1 {_numbers('%r ', edges.steps(track).parameters)}"

    def add_polygon(number: int, nodes: list[int]) -> int:
        counted = " ".join([str(node + 1) for node in (nodes if number > 0 else reversed(nodes))])
        records.polygons.append(f"{len(nodes)} {counted}{parameters(topology.edges[abs(number) - 1].track)}")
        return len(records.polygons)

    for index, triangles in zip(examples, triangulated(boundary, list(examples.values()), edges), strict=True):
        if triangles is None:
            continue
        face = topology.faces[index]
        records.triangulations.append(_triangulation(boundary, face, triangles, smoothness))
        own = len(records.triangulations)
        records.of_faces[index] = f"{_OF_FACE} {own}"
        numbers = [number for loop in face.loops for number in loop]
        uses = zip(numbers, face.places[1:], strict=True)
        polygons = dict(zip(uses, map(add_polygon, numbers, triangles.sides), strict=True))
        for (number, place), polygon in polygons.items():
            back = polygons.get((-number, place))
            if back is None:
                records.of_edges[abs(number) - 1].append(f"{_ON_TRIANGLES} {polygon} {own} {undoing(place)}\n")
            elif number > 0:
                records.of_edges[number - 1].append(f"{_ON_SEAM} {polygon} {back} {own} {undoing(place)}\n")
    return records


def _numbers(form: str, values: Array) -> str:
    return form * values.size % tuple(values.ravel().tolist())


def _triangulation(boundary: Boundary, face: SharedFace, triangles: FaceTriangles, smoothness: Smoothness) -> str:
    points = boundary.moved(triangles.points, copy_at(face.places[0]))
    parameters = np.stack([triangles.parameters.real, triangles.parameters.imag], axis=-1)
    # The 1 says that the nodes have parameters.
    head = f"{len(points)} {len(triangles.triples)} 1 {smoothness.chord!r}\n"
    return head + _numbers("%.13g ", points) + _numbers("%.9g ", parameters) + _numbers("%d ", triangles.triples + 1)
