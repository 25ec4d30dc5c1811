"""The tooth form, defined once: every output samples these segments."""

from functools import cached_property
from itertools import pairwise

import numpy as np

from gear_cad.core.arrays import FloatArray, Number, Real

from .axial_form import axial_form_of
from .course import course_of
from .cutter import SHORTEST_EDGE
from .removal import Flank, Removal, removal_for
from .segment import ENDS, SAME_LEVEL, Contour, Link, Segment, Station, between, fixed, mirror
from .side import ToothSide
from .toothing import Toothing


class Tooth:
    """A tooth centered on position 0. Its `left` side faces counterclockwise, toward higher positions.

    `removal` is what the modified flanks lose; by default, what the parameters ask for.
    """

    def __init__(self, toothing: Toothing, removal: Removal | None = None) -> None:
        self.toothing = toothing
        self.course = course_of(toothing.polar)
        self.shortest = SHORTEST_EDGE * toothing.mn
        levels, halves = toothing.fillet(ENDS)
        self.fillet_start = fixed(levels[0], halves[0])
        self.fillet_end = fixed(levels[1], halves[1])
        at_root, at_flank = self.course.place(levels, halves)
        self.has_fillet = bool(abs(at_flank - at_root) >= self.shortest)
        land = self.course.length(levels[0], toothing.pitch - 2 * halves[0])
        self.has_root_land = bool(land >= self.shortest or not self.has_fillet)
        self.foot = self._foot()
        self.removal = removal or removal_for(toothing, self.foot)
        self.reliefs = self.removal.reliefs
        self.axial = axial_form_of(toothing, self.removal)
        chosen = toothing.values.modified_flanks
        self.left = ToothSide(self, modified=chosen != "right")
        self.right = self.left if chosen == "both" else ToothSide(self, modified=chosen == "right")
        self.sides: dict[Flank, ToothSide] = {"left": self.left, "right": self.right}

    def _foot(self) -> float:
        """The roll at which the flank's face begins."""
        toothing = self.toothing
        if not self.has_fillet:
            return float(toothing.roll_at(toothing.root_level))
        return toothing.foot_roll

    def removed(self, roll: Real, z: Real, flank: Flank) -> Real:
        """All that is taken off one flank, in mm along the transverse line of action; chamfers aside."""
        return self.sides[flank].removed(roll, z)

    @property
    def is_modified(self) -> bool:
        """Whether a flank loses anything."""
        return bool(self.reliefs or self.removal.covers_flank or self.axial.crowning or self.axial.end_relief)

    @property
    def is_symmetric(self) -> bool:
        return self.left.modified == self.right.modified or not self.is_modified

    @property
    def tip_land(self) -> float:
        """Its width in the transverse section at mid-face."""
        left, right = self.left.corner, self.right.corner
        return self.course.length(left.level, left.along + right.along)

    @cached_property
    def chamfer_level(self) -> float | None:
        """The level at which the end chamfer leaves the end face."""
        toothing = self.toothing
        if not toothing.values.end_chamfer:
            return None
        wanted = float(toothing.tip_level - toothing.sign * toothing.values.end_chamfer)
        edges = [segment.start.level for segment in self.left.segments]
        nearest = min(edges, key=lambda level: abs(level - wanted))
        if abs(nearest - wanted) < self.shortest:
            return nearest
        return wanted

    def inset(self, level: Number) -> Number:
        """How far the end chamfer sets the tooth's end back at this level."""
        if self.chamfer_level is None:
            return 0.0 * level
        beyond = self.toothing.sign * (level - self.chamfer_level)
        is_cut = beyond > SAME_LEVEL * self.chamfer_level
        inset: Number = np.abs(beyond) * is_cut
        return inset

    def set_back(self, z: FloatArray, level: FloatArray) -> FloatArray:
        """Heights of a grid, squeezed within the axial form's outer bands so that its ends follow the chamfer."""
        band = self.axial.breaks[1]
        near_bottom: FloatArray = np.maximum(1 - z / band, 0)
        near_top: FloatArray = np.maximum(1 - (self.axial.width - z) / band, 0)
        return z + self.inset(level) * (near_bottom - near_top)

    def chain(self, z: float | None = None) -> list[Segment]:
        """One pitch, counterclockwise: up the right side, over the tip, down the left, along the root.

        With `z`, here and below, the end chamfer cuts the tip back as it does in the section at that height.
        """
        right, left = self.right.segments_at(z), self.left.segments_at(z)
        up = [segment.mirrored() for segment in right]
        down = [segment.reversed() for segment in reversed(left)]
        chain = [*up, self._land("tip_land", mirror(right[-1].end), left[-1].end), *down]
        if self.has_root_land:
            foot = mirror(right[0].start)
            next_foot = foot._replace(along=foot.along + self.toothing.pitch)
            chain.append(self._land("root_land", left[0].start, next_foot))
        return chain

    def _land(self, name: str, start: Station[float], end: Station[float]) -> Segment:
        return Segment(name, between(start, end), self.axial, self.course, land=True)

    def run(self, copies: range, z: float | None = None) -> list[Link]:
        """Some teeth in a row, from the middle of one tooth space to the middle of another."""
        chain = self.chain(z)
        links = [(segment, copy) for copy in copies for segment in chain]
        if not self.has_root_land:
            return links
        land, teeth = chain[-1], links[:-1]
        first, last = self.right.half_land.mirrored(), self.left.half_land.reversed()
        shorter_half = min(half.end.along - half.start.along for half in (first, last))
        if self.course.length(land.start.level, shorter_half) < self.shortest:
            # Half of this land would be too short an edge, so the first tooth takes all of it.
            return [(land, copies[0] - 1), *teeth]
        return [(first, copies[0]), *teeth, (last, copies[-1])]

    def block(self, copies: range, back: float, z: float | None = None) -> Contour:
        """Some teeth on a body that reaches to the level `back`: a rack, or a sector of a gear."""
        toothing = self.toothing
        root = float(toothing.root_level)
        teeth = self.run(copies, z)
        first_segment, first_copy = teeth[0]
        first = first_segment.start.along + first_copy * toothing.pitch
        last = first + len(copies) * toothing.pitch
        stops = [last, first]
        if self.course.turn(last - first) > np.pi:
            # A twisted face of more than half a turn could wrap its cylinder.
            stops.insert(1, (first + last) / 2)
        body = [
            Segment("cut", between(fixed(root, last), fixed(back, last)), self.axial, self.course),
            *(self._land("back", fixed(back, start), fixed(back, end)) for start, end in pairwise(stops)),
            Segment("cut", between(fixed(back, first), fixed(root, first)), self.axial, self.course),
        ]
        links = [*teeth, *((segment, 0) for segment in body)]
        # A ring's material lies outside its teeth, so this chain runs clockwise, as round a hole.
        return Contour(links, toothing.pitch, self.course, hole=toothing.sign < 0)

    def contour(self, z: float | None = None) -> Contour:
        """All the teeth."""
        toothing = self.toothing
        if not toothing.polar:
            return self.block(range(-toothing.z + 1, 1), 0.0, z)
        chain = self.chain(z)
        links = [(segment, copy) for copy in range(toothing.z) for segment in chain]
        sides = [segment for segment in chain if not segment.land]
        half = len(sides) // 2
        mirrors = dict(zip(reversed(sides), sides[:half], strict=False)) if self.right is self.left else {}
        return Contour(links, toothing.pitch, hole=toothing.sign < 0, mirrors=mirrors)
