"""A solid's boundary as plain data: geometry made once, and topology that repeats it tooth by tooth.

Geometry is referred to by index. A `copy` says by how many pitches a use of it is moved on.
"""

from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

import numpy as np

from gear_cad.core.arrays import FloatArray, IndexArray
from gear_cad.geometry.course import Course

from .splines import Basis

Vector: TypeAlias = tuple[float, float, float]


# The tolerance of edges and vertices is this many times the largest gap found, which was only sampled.
_GAP_MARGIN = 3
# The kernel's own, in mm.
LEAST_TOLERANCE = 1e-7


class Axes(NamedTuple):
    """The local axes of a curve or surface: its `normal` or axis, and the direction `across` it of parameter 0."""

    origin: Vector
    normal: Vector
    across: Vector

    @property
    def third(self) -> Vector:
        """The direction a quarter turn on from `across`."""
        (a, b, c), (x, y, z) = self.normal, self.across
        return b * z - c * y, c * x - a * z, a * y - b * x


class Line(NamedTuple):
    origin: FloatArray
    direction: FloatArray


class Circle(NamedTuple):
    axes: Axes
    radius: float


class Spline(NamedTuple):
    basis: Basis
    span: tuple[float, float]
    poles: FloatArray


class Plane(NamedTuple):
    axes: Axes


class Cylinder(NamedTuple):
    axes: Axes
    radius: float


class Cone(NamedTuple):
    axes: Axes
    radius: float
    angle: float


class Torus(NamedTuple):
    axes: Axes
    radius: float
    tube_radius: float


class Patch(NamedTuple):
    """A B-spline surface: u from 0 to 1 across the profile, v over `span` along the axis."""

    across: Basis
    along: Basis
    span: tuple[float, float]
    poles: FloatArray


Curve: TypeAlias = Line | Circle | Spline
Surface: TypeAlias = Plane | Cylinder | Cone | Torus | Patch
# Edges in order, each as its number (its index + 1), negative where the loop runs against it.
Loop: TypeAlias = list[int]


class Track(NamedTuple):
    """A stretch of a curve."""

    curve: int
    first: float
    last: float


class Image(NamedTuple):
    """An edge in the parameters of a surface that it bounds. `curve` is one of the image curves; a plane needs none.

    The surface's copy is `ahead` of the edge's, so that all copies of an edge can share their images.
    """

    curve: int
    surface: int
    ahead: int = 0


class Edge(NamedTuple):
    """`start` and `end` are vertices."""

    track: Track
    copy: int
    start: int
    end: int
    images: tuple[Image, ...]


class Face(NamedTuple):
    """Loops run counterclockwise seen from outside. `inward`: the surface's normal points into the solid."""

    surface: int
    copy: int
    inward: bool
    loops: list[Loop]


@dataclass
class Boundary:
    pitch: float
    course: Course
    tolerance: float = LEAST_TOLERANCE
    curves: list[Curve] = field(default_factory=list)
    image_curves: list[Line | Spline] = field(default_factory=list)
    surfaces: list[Surface] = field(default_factory=list)
    vertices: list[Vector] = field(default_factory=list)
    edges: list[Edge] = field(default_factory=list)
    faces: list[Face] = field(default_factory=list)

    def add_curve(self, curve: Curve, first: float, last: float) -> Track:
        self.curves.append(curve)
        return Track(len(self.curves) - 1, first, last)

    def add_image_curve(self, curve: Line | Spline) -> int:
        self.image_curves.append(curve)
        return len(self.image_curves) - 1

    def add_surface(self, surface: Surface) -> int:
        self.surfaces.append(surface)
        return len(self.surfaces) - 1

    def add_edge(self, edge: Edge) -> int:
        """Returns its number, as loops use it."""
        self.edges.append(edge)
        return len(self.edges)

    def edge(self, number: int) -> Edge:
        return self.edges[number - 1]

    def add_image(self, number: int, image: Image) -> None:
        edge = self.edge(number)
        self.edges[number - 1] = edge._replace(images=(*edge.images, image))

    def moved(self, points: FloatArray, copy: int | IndexArray) -> FloatArray:
        """Points in space, so many pitches on. A column of copies gives a row of points for each."""
        x, y, z = points.reshape(-1, 3).T
        flat = self.course.moved(x + 1j * y, self.pitch * copy)
        moved = np.empty((*flat.shape, 3))
        moved[..., 0], moved[..., 1], moved[..., 2] = flat.real, flat.imag, z
        return moved

    def allow(self, error: float) -> None:
        """Widen the tolerance to cover a gap between an edge and its image."""
        self.tolerance = max(self.tolerance, _GAP_MARGIN * error)


def backward(loop: Loop) -> Loop:
    return [-edge for edge in reversed(loop)]


def is_seam(images: tuple[Image, ...]) -> bool:
    """Whether a whole cylinder meets itself at this edge."""
    faces = {(image.surface, image.ahead) for image in images}
    return len(faces) < len(images)
