"""Textbook isoparametric bricks, to judge a mesh without the code that made it."""

import numpy as np

_CORNERS = np.array(
    [[-1, -1, -1], [1, -1, -1], [1, 1, -1], [-1, 1, -1], [-1, -1, 1], [1, -1, 1], [1, 1, 1], [-1, 1, 1]]
)
_EDGES = [(0, 1), (1, 2), (2, 3), (3, 0), (4, 5), (5, 6), (6, 7), (7, 4), (0, 4), (1, 5), (2, 6), (3, 7)]
PLACES = np.vstack([_CORNERS, [(_CORNERS[a] + _CORNERS[b]) / 2 for a, b in _EDGES]])
_FACES = [(0, 1, 2, 3), (4, 5, 6, 7), (0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7)]


def _shape(point, count):
    places = PLACES[:count]
    product = np.prod(np.where(places == 0, 1 - point**2, 1 + places * point), axis=1)
    return (
        product / 8
        if count == 8
        else np.where((places == 0).any(axis=1), product / 4, product * (places @ point - 2) / 8)
    )


def _tangents(nodes, elements, point):
    slopes = np.array([_shape(point + 1e-20j * axis, elements.shape[1]).imag * 1e20 for axis in np.eye(3)])
    return slopes @ nodes[elements]


def mesh_volume(nodes, elements):
    points, weights = np.polynomial.legendre.leggauss(3)
    return sum(
        weights[list(at)].prod() * np.linalg.det(_tangents(nodes, elements, points[list(at)])).sum()
        for at in np.ndindex(3, 3, 3)
    )


def least_scaled_jacobian(nodes, elements):
    """At every node and the center, with the curved edges of 20-node bricks."""
    frames = (_tangents(nodes, elements, point) for point in (*PLACES[: elements.shape[1]], np.zeros(3)))
    return min((np.linalg.det(frame) / np.linalg.norm(frame, axis=2).prod(axis=1)).min() for frame in frames)


def skin_nodes(elements):
    """Corners of the faces that only one element has; no face may have more than two."""
    faces, counts = np.unique(np.sort(elements[:, _FACES].reshape(-1, 4), axis=1), axis=0, return_counts=True)
    assert counts.max() == 2
    return np.unique(faces[counts == 1])
