"""The triangles of one face."""

from typing import NamedTuple

from gear_cad.builder.triangulation import cross
from gear_cad.core.arrays import ComplexArray, FloatArray, IndexArray


class FaceTriangles(NamedTuple):
    """Each node in space and as u + i v, triples that turn counterclockwise in those, and the nodes of each side in turn."""

    points: FloatArray
    parameters: ComplexArray
    triples: IndexArray
    sides: list[list[int]]


def all_turn_left(points: ComplexArray, triples: IndexArray) -> bool:
    """If so, no two of the triangles in a region overlap."""
    first, second, third = points[triples.T]
    return bool((cross(second - first, third - first) > 0).all())
