"""The whole boundary of a part whose teeth are a ring of patches."""

import math
from collections.abc import Sequence
from itertools import pairwise

from gear_cad.core.cycles import without_cycle_search
from gear_cad.geometry.course import ROUND
from gear_cad.geometry.meridian import Straight
from gear_cad.geometry.tooth_ring import End, Sector, Wheel

from .body_boundary import close_body
from .boundary import Boundary, Face, Loop, backward
from .lathe import add_circle, band, lay, lay_circle, turned
from .revolved import Revolved
from .ring_panels import RingPanel, ring_panels
from .walls import Wall, check_face_count, join_panels


@without_cycle_search()
def wheel_boundary(wheel: Wheel, sector: int | None = None) -> Boundary:
    ring = wheel.ring
    boundary = Boundary(ring.pitch, ROUND)
    cut = Sector(wheel, sector) if sector else None
    panels = ring_panels(boundary, (cut or ring).chain, ring.breaks, ring.module)
    if cut:
        links = [(panels[index], copy) for index, copy in cut.links(len(panels))]
    else:
        links = [(panel, copy) for copy in range(ring.teeth) for panel in panels]
    bands = len(ring.breaks) - 1
    check_face_count(len(links) * bands)
    faces, rows = join_panels(boundary, links)
    lower, upper = (_ToothEnds(boundary, links, joint, [edge for (edge,) in rows[joint].edges]) for joint in (0, bands))
    if cut:
        boundary.faces += [lower.sector_face(wheel.ends[0]), upper.sector_face(wheel.ends[1]), *faces]
    else:
        bottom, top = lower.to_flat(wheel.ends[0].path, faces), upper.to_flat(wheel.ends[1].path, faces)
        close_body(boundary, Wall(faces, backward(bottom), top), wheel.body, ring.module)
    return boundary


class _ToothEnds:
    """The counterclockwise `loop` at one end of the face."""

    def __init__(self, boundary: Boundary, links: list[tuple[RingPanel, int]], joint: int, loop: Loop) -> None:
        self._boundary, self._links, self._joint, self._loop = boundary, links, joint, loop
        self._is_upper = joint > 0

    def _surface(self, outer: complex, inner: complex, seam: float) -> Revolved:
        return Revolved(self._boundary, Straight(outer, inner) if self._is_upper else Straight(inner, outer), seam)

    def _lay_teeth_on(self, surface: Revolved) -> None:
        if surface.is_flat:
            return
        boundary = self._boundary
        for edge, (panel, copy) in zip(self._loop, self._links, strict=True):
            sites = panel.rung_sites(self._joint).turned(copy * boundary.pitch)
            lay(boundary, edge, surface, panel.across.count, sites, ahead=-copy)

    def sector_face(self, end: End) -> Face:
        angles = [panel.rung_sites(self._joint).angle[0] + copy * self._boundary.pitch for panel, copy in self._links]
        surface = self._surface(end.path[0], end.core, float(min(angles) + max(angles)) / 2 - math.pi)
        self._lay_teeth_on(surface)
        return Face(surface.surface, 0, surface.inward, [self._loop if self._is_upper else backward(self._loop)])

    def to_flat(self, path: Sequence[complex], faces: list[Face]) -> Loop:
        """Adds a face for each step of the path, and returns the counterclockwise loop in which they end."""
        boundary, loop = self._boundary, self._loop
        seam = float(self._links[0][0].rung_sites(self._joint).angle[0])
        for outer, inner in pairwise(path):
            if loop is not self._loop:
                face, loop = turned(boundary, outer, inner, loop, self._is_upper, seam)
                faces.append(face)
                continue
            surface = self._surface(outer, inner, seam)
            self._lay_teeth_on(surface)
            loop = add_circle(boundary, inner, seam)
            lay_circle(boundary, loop, surface, inner)
            if self._is_upper:
                faces.append(band(boundary, surface, self._loop, loop, Straight(outer, inner)))
            else:
                faces.append(band(boundary, surface, loop, self._loop, Straight(inner, outer)))
        return loop
