"""A curved face of four edges, as a grid of triangles."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gear_cad.builder.boundary import Boundary, Plane, is_seam
from gear_cad.builder.evaluation import curve_points, surface_points
from gear_cad.builder.triangulation import fill_grid
from gear_cad.core.arrays import ComplexArray, FloatArray

from .edges import EdgePoints, Side
from .nodes import FaceTriangles, all_turn_left


class Grid(NamedTuple):
    """`sags` are the largest along its first edge, along its second, and on its cells' diagonals."""

    triangles: FaceTriangles | None
    sags: tuple[float, float, float]


def grid(boundary: Boundary, index: int, sides: Sequence[Side], edges: EdgePoints) -> Grid:
    """Opposite sides must have as many steps. It is laid twice as fine, and every other node only measures the sag."""
    surface = boundary.surfaces[index]
    assert not isinstance(surface, Plane)
    parameters = _between(*(_image(boundary, index, side, edges) for side in sides))
    fine = surface_points(surface, parameters.real.ravel(), parameters.imag.ravel()).reshape(*parameters.shape, 3)
    points, parameters = fine[::2, ::2].copy(), parameters[::2, ::2]
    sags = _sags(fine)
    nodes = np.arange(parameters.size).reshape(parameters.shape)
    rims = [nodes[0], nodes[:, -1], nodes[-1, ::-1], nodes[::-1, 0]]
    points, parameters, triples = points.reshape(-1, 3), parameters.ravel(), fill_grid(nodes)
    if not all_turn_left(parameters, triples):
        return Grid(None, (0.0, 0.0, 0.0))
    for rim, side in zip(rims, sides, strict=True):
        points[rim] = edges.along(side)
    return Grid(FaceTriangles(points, parameters, triples, [rim.tolist() for rim in rims]), sags)


def _image(boundary: Boundary, index: int, side: Side, edges: EdgePoints) -> ComplexArray:
    """At each step and half step, in the loop's direction."""
    images = [image for image in side.edge.images if image.surface == index and image.ahead == -side.ahead]
    image = images[1 if is_seam(side.edge.images) and not side.forward else 0]
    steps = edges.steps(side.edge.track).parameters
    halves = np.interp(np.arange(2 * len(steps) - 1) / 2, np.arange(len(steps)), steps)
    u, v = curve_points(boundary.image_curves[image.curve], halves if side.forward else halves[::-1]).T
    return np.asarray(u + 1j * v)


def _between(bottom: ComplexArray, right: ComplexArray, top: ComplexArray, left: ComplexArray) -> ComplexArray:
    """Coons's patch in four sides that run counterclockwise, with a row for each point of the right one."""
    across, up = np.linspace(0.0, 1.0, len(bottom)), np.linspace(0.0, 1.0, len(right))[:, None]
    ruled = bottom + up * (top[::-1] - bottom)
    on_left, on_right = left[::-1, None] - ruled[:, :1], right[:, None] - ruled[:, -1:]
    return np.asarray(ruled + on_left + across * (on_right - on_left))


def _sags(fine: FloatArray) -> tuple[float, float, float]:
    a, b, c, d = fine[:-2:2, :-2:2], fine[:-2:2, 2::2], fine[2::2, 2::2], fine[2::2, :-2:2]
    normals = np.cross(c - a, d - b)
    normals /= np.maximum(np.linalg.norm(normals, axis=-1, keepdims=True), 1e-300)
    misses = [
        fine[:-2:2, 1::2] - (a + b) / 2,
        fine[2::2, 1::2] - (d + c) / 2,
        fine[1::2, :-2:2] - (a + d) / 2,
        fine[1::2, 2::2] - (b + c) / 2,
        fine[1::2, 1::2] - (a + c) / 2,
    ]
    bottom, top, left, right, diagonal = np.abs((np.array(misses) * normals).sum(axis=-1)).max(axis=(1, 2)).tolist()
    return max(bottom, top), max(left, right), diagonal
