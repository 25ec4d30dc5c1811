"""A boundary's vertices, edges and faces as STEP entities."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import TypeAlias, TypeVar

import numpy as np

from gear_cad.builder.boundary import Boundary, Cylinder, Face, Loop, Patch, is_seam

from .step_file import Entities, listed
from .step_geometry import Geometry

_Thing = TypeVar("_Thing")
# The index of a curve or surface, and which copy of it.
_Use: TypeAlias = tuple[int, int]
_LOGICAL = {True: ".T.", False: ".F."}


def add_solid(file: Entities, boundary: Boundary) -> None:
    """The solid itself comes last."""
    geometry = Geometry(file, boundary)
    surfaces = _copies(geometry.surfaces, boundary.surfaces, [(face.surface, face.copy) for face in boundary.faces])
    edges = _add_edges(file, boundary, geometry, surfaces)
    faces = [_add_face(file, face, surfaces[face.surface, face.copy], edges) for face in boundary.faces]
    shell = file.add(f"CLOSED_SHELL('',{listed(faces)})")
    file.add(f"MANIFOLD_SOLID_BREP('',{shell})")


def _copies(
    add: Callable[[_Thing, Sequence[int]], list[str]], things: Sequence[_Thing], uses: Iterable[_Use]
) -> dict[_Use, str]:
    wanted = defaultdict(list)
    for index, copy in dict.fromkeys(uses):
        wanted[index].append(copy)
    return {
        (index, copy): reference
        for index, copies in wanted.items()
        for copy, reference in zip(copies, add(things[index], copies), strict=True)
    }


def _with_images(boundary: Boundary) -> set[int]:
    """The surfaces on which an edge's image spares the reader a search.

    STEP has other parameters on a cone than the kernel, and on a whole turn readers place the seam themselves.
    """
    closed = {edge.images[0].surface for edge in boundary.edges if is_seam(edge.images)}
    return {index for index, surface in enumerate(boundary.surfaces) if isinstance(surface, Patch | Cylinder)} - closed


def _add_edges(file: Entities, boundary: Boundary, geometry: Geometry, surfaces: dict[_Use, str]) -> list[str]:
    vertices = [file.add(f"VERTEX_POINT('',{point})") for point in geometry.points(np.array(boundary.vertices))]
    curves = _copies(geometry.curves, boundary.curves, [(edge.track.curve, edge.copy) for edge in boundary.edges])
    with_images = _with_images(boundary)

    @cache
    def image_curve(index: int) -> str:
        return geometry.image(boundary.image_curves[index])

    edges = []
    for track, copy, start, end, images in boundary.edges:
        curve = curves[track.curve, copy]
        on_surfaces = [
            file.add(f"PCURVE('',{surfaces[image.surface, copy + image.ahead]},{image_curve(image.curve)})")
            for image in images
            if image.surface in with_images
        ]
        if on_surfaces:
            curve = file.add(f"SURFACE_CURVE('',{curve},{listed(on_surfaces)},.CURVE_3D.)")
        edges.append(file.add(f"EDGE_CURVE('',{vertices[start]},{vertices[end]},{curve},.T.)"))
    return edges


def _add_face(file: Entities, face: Face, surface: str, edges: Sequence[str]) -> str:
    bounds = [file.add(f"FACE_BOUND('',{_add_loop(file, loop, edges)},.T.)") for loop in face.loops]
    return file.add(f"ADVANCED_FACE('',{listed(bounds)},{surface},{_LOGICAL[not face.inward]})")


def _add_loop(file: Entities, loop: Loop, edges: Sequence[str]) -> str:
    uses = [file.add(f"ORIENTED_EDGE('',*,*,{edges[abs(number) - 1]},{_LOGICAL[number > 0]})") for number in loop]
    return file.add(f"EDGE_LOOP('',{listed(uses)})")
