"""A boundary as Open CASCADE's BREP text, which OCP and FreeCAD's own kernel both read.

Reading text is faster than making each edge through a Python binding, and both programs get the same solid.
"""

import math
from collections.abc import Iterable, Iterator

from gear_cad.core.cycles import without_cycle_search

from .boundary import (
    Axes,
    Boundary,
    Circle,
    Cone,
    Curve,
    Cylinder,
    Line,
    Plane,
    Surface,
    Torus,
    is_seam,
)
from .display.edges import Smoothness
from .display.records import Records, display_records, no_records
from .sharing import UNMOVED, Place, SharedEdge, Topology, copy_at, shared_topology
from .splines import Basis

# The format's codes for curves, surfaces, the ways in which an edge is given, and locations.
_LINE, _CIRCLE, _SPLINE = 1, 2, 7
_PLANE, _CYLINDER, _CONE, _TORUS, _PATCH = 1, 2, 3, 5, 9
_IN_SPACE, _ON_SURFACE, _ON_SEAM = 1, 2, 3
_MATRIX, _PRODUCT = 1, 2
_ONE_PITCH: Place = (0, 1)
# A shape's flags: free, modified, checked, orientable, closed, infinite, convex.
_VERTEX_FLAGS, _OPEN_FLAGS, _CLOSED_FLAGS, _SOLID_FLAGS = "0101101", "0101000", "0101100", "1100000"


def _numbers(values: Iterable[float]) -> str:
    return " ".join([repr(float(value)) for value in values])


def _axes(axes: Axes) -> str:
    return _numbers((*axes.origin, *axes.normal, *axes.across, *axes.third))


def _knots(basis: Basis, span: tuple[float, float]) -> str:
    first, last = float(span[0]), float(span[1])
    inner = "".join([f"{first + (last - first) * knot!r} 1 " for knot in basis.knots[1:-1].tolist()])
    return f"{first!r} {basis.degree + 1} {inner}{last!r} {basis.degree + 1}"


def _curve(curve: Curve) -> str:
    if isinstance(curve, Line):
        return f"{_LINE} {_numbers(curve.origin)} {_numbers(curve.direction)}"
    if isinstance(curve, Circle):
        return f"{_CIRCLE} {_axes(curve.axes)} {curve.radius!r}"
    basis = curve.basis
    poles = _numbers(curve.poles.ravel().tolist())
    # The zeros say: not rational, not periodic.
    return f"{_SPLINE} 0 0 {basis.degree} {basis.count} {len(basis.knots)} {poles}\n{_knots(basis, curve.span)}"


def _surface(surface: Surface) -> str:
    if isinstance(surface, Plane):
        return f"{_PLANE} {_axes(surface.axes)}"
    if isinstance(surface, Cylinder):
        return f"{_CYLINDER} {_axes(surface.axes)} {surface.radius!r}"
    if isinstance(surface, Cone):
        return f"{_CONE} {_axes(surface.axes)} {surface.radius!r}\n{surface.angle!r}"
    if isinstance(surface, Torus):
        return f"{_TORUS} {_axes(surface.axes)} {surface.radius!r} {surface.tube_radius!r}"
    u, v = surface.across, surface.along
    sizes = f"{u.degree} {v.degree} {u.count} {v.count} {len(u.knots)} {len(v.knots)}"
    poles = _numbers(surface.poles.ravel().tolist())
    return f"{_PATCH} 0 0 0 0 {sizes} {poles}\n{_knots(u, (0, 1))}\n{_knots(v, surface.span)}"


class _Locations:
    """The table of locations, which grows as they are asked for. Number 0 moves nothing."""

    def __init__(self, boundary: Boundary) -> None:
        self._boundary = boundary
        self._numbers = {UNMOVED: 0}
        self._undoing: dict[Place, int] = {}
        self.records: list[str] = []

    def number(self, place: Place) -> int:
        if place not in self._numbers:
            self.records.append(self._record(*place))
            self._numbers[place] = len(self.records)
        return self._numbers[place]

    def undoing(self, place: Place) -> int:
        run, pitches = place
        # The kernel would drop a location that it has read before, and so miscount the later ones.
        if not run:
            return self.number((0, -pitches))
        if place not in self._undoing:
            self.records.append(f"{_PRODUCT} {self.number(place)} -1 0")
            self._undoing[place] = len(self.records)
        return self._undoing[place]

    def _record(self, run: int, pitches: int) -> str:
        if not pitches or (run, pitches) == _ONE_PITCH:
            return self._matrix(copy_at((run, pitches)))
        runs = f"{self.number((run, 0))} 1 " if run else ""
        return f"{_PRODUCT} {self.number(_ONE_PITCH)} {pitches} {runs}0"

    def _matrix(self, copy: int) -> str:
        course, step = self._boundary.course, self._boundary.pitch * copy
        origin, turn = complex(course.moved(0j, step)), course.turn(step)
        cos, sin = math.cos(turn), math.sin(turn)
        return f"{_MATRIX}\n{cos!r} {-sin!r} 0 {origin.real!r}\n{sin!r} {cos!r} 0 {origin.imag!r}\n0 0 1 0"


def _table(title: str, records: list[str]) -> list[str]:
    return [f"{title} {len(records)}", *records]


@without_cycle_search()
def brep_text(boundary: Boundary, smoothness: Smoothness | None = None) -> str:
    """With a `smoothness`, the solid brings its own triangles."""
    locations, topology = _Locations(boundary), shared_topology(boundary)
    display = display_records(boundary, topology, smoothness, locations.undoing) if smoothness else no_records()
    shapes = _shapes(boundary, topology, locations, display)
    lines = [
        "DBRep_DrawableShape\n\nCASCADE Topology V1, (c) Matra-Datavision",
        *_table("Locations", locations.records),
        *_table("Curve2ds", [_curve(curve) for curve in boundary.image_curves]),
        *_table("Curves", [_curve(curve) for curve in boundary.curves]),
        "Polygon3D 0",
        *_table("PolygonOnTriangulations", display.polygons),
        *_table("Surfaces", [_surface(surface) for surface in boundary.surfaces]),
        *_table("Triangulations", display.triangulations),
        "",
        *_table("TShapes", shapes),
        "\n+1 0\n",
    ]
    return "\n".join(lines)


def _shapes(boundary: Boundary, topology: Topology, locations: _Locations, display: Records) -> list[str]:
    """Each shape with its flags and its children. A shape's number counts back from the last one."""
    vertices, edges, faces, shell = topology
    tolerance = f"{boundary.tolerance:.2e}"
    wire_count = sum(len(face.loops) for face in faces)
    shell_and_solid = 2
    total = len(vertices) + len(edges) + wire_count + len(shell) + shell_and_solid
    shapes = [f"Ve\n{tolerance}\n{x!r} {y!r} {z!r}\n0 0\n\n{_VERTEX_FLAGS}\n*" for x, y, z in vertices]
    for index, edge in enumerate(edges):
        *of_geometry, of_start, of_end = map(locations.number, edge.places)
        ends = f"+{total - edge.start} {of_start} -{total - edge.end} {of_end}"
        ways = _ways(edge, of_geometry) + "".join(display.of_edges[index])
        shapes.append(f"Ed\n{tolerance} 1 1 0\n{ways}0\n\n{_OPEN_FLAGS}\n{ends} *")
    before_edges = total - len(vertices) + 1
    face_texts = []
    for index, (surface, loops, places) in enumerate(faces):
        located = map(locations.number, places)
        of_surface, wires = next(located), ""
        for loop in loops:
            wires += f"+{total - len(shapes)} 0 "
            shapes.append(_wire(loop, located, before_edges))
        triangles = display.of_faces.get(index, "")
        face_texts.append(f"Fa\n0 {tolerance} {surface + 1} {of_surface}\n{triangles}\n{_OPEN_FLAGS}\n{wires}*")
    # Each use is a face of its own. The mesher would look at only one use of a shared one, and leave cracks at the others.
    uses = []
    for face, (index, place) in zip(boundary.faces, shell, strict=True):
        uses.append(f"{'-' if face.inward else '+'}{total - len(shapes)} {locations.number(place)} ")
        shapes.append(face_texts[index])
    return [*shapes, f"Sh\n\n{_CLOSED_FLAGS}\n{''.join(uses)}*", f"So\n\n{_SOLID_FLAGS}\n+2 0 *"]


def _ways(edge: SharedEdge, locations: list[int]) -> str:
    """In space, and on each surface."""
    span = _numbers((edge.track.first, edge.track.last))
    of_curve, *of_surfaces = locations
    ways = f"{_IN_SPACE} {edge.track.curve + 1} {of_curve} {span}\n"
    if is_seam(edge.images):
        first, second = edge.images
        # CN: the surface is smooth across it.
        return f"{ways}{_ON_SEAM} {first.curve + 1} {second.curve + 1}CN {first.surface + 1} {of_surfaces[0]} {span}\n"
    for image, location in zip(edge.images, of_surfaces, strict=True):
        ways += f"{_ON_SURFACE} {image.curve + 1} {image.surface + 1} {location} {span}\n"
    return ways


def _wire(loop: Iterable[int], locations: Iterator[int], before_edges: int) -> str:
    """It takes one of `locations` for each edge. `before_edges` is the shape number that an edge number 0 would have."""
    edges = [f"{'+' if edge > 0 else '-'}{before_edges - abs(edge)} {next(locations)} " for edge in loop]
    return f"Wi\n\n{_CLOSED_FLAGS}\n{''.join(edges)}*"
