"""The points on the edges, which the faces on both sides share."""

import math
from typing import NamedTuple

import numpy as np

from gear_cad.builder.boundary import Boundary, Edge, Line, Track
from gear_cad.builder.evaluation import curve_points
from gear_cad.core.arrays import FloatArray

_SURVEY = np.linspace(0.0, 1.0, 49)
# A sag is only estimated, and in a triangle it can be 4/3 of that on its sides.
SAG_SHARE = 0.7


class Smoothness(NamedTuple):
    """How far a triangle may lie from its face in mm, and by how many radians an edge may turn in one step."""

    chord: float
    angle: float


class Side(NamedTuple):
    """A use of an edge in a loop. `ahead` is its copy, counted from its face's."""

    edge: Edge
    forward: bool
    ahead: int


class Steps(NamedTuple):
    parameters: FloatArray
    points: FloatArray


class EdgePoints:
    """All copies of a track have the same steps."""

    def __init__(self, boundary: Boundary, smoothness: Smoothness) -> None:
        self._boundary, self.smoothness = boundary, smoothness
        self._examples = {edge.track: edge for edge in reversed(boundary.edges)}
        self._needs = {track: self._need(track) for track in self._examples}
        self.counts = {track: max(math.ceil(need[-1]), 1) for track, need in self._needs.items()}
        self._known: dict[tuple[Track, int], Steps] = {}

    def _need(self, track: Track) -> FloatArray:
        """How many steps it takes from its start to each surveyed point."""
        curve = self._boundary.curves[track.curve]
        if isinstance(curve, Line):
            return _SURVEY
        chords = np.diff(curve_points(curve, track.first + (track.last - track.first) * _SURVEY), axis=0)
        lengths = np.linalg.norm(chords, axis=1)
        at_corners = np.linalg.norm(np.diff(chords / lengths[:, None], axis=0), axis=1)
        turns = np.maximum(np.append(at_corners[0], at_corners), np.append(at_corners, at_corners[-1]))
        # A chord sags by an eighth of its length times its turn.
        for_sag = np.sqrt(lengths * turns / (8 * SAG_SHARE * self.smoothness.chord))
        steps = np.maximum(for_sag, turns / self.smoothness.angle)
        # Even a straight stretch gets its share of any further steps.
        return np.append(0.0, np.cumsum(np.maximum(steps, max(steps.mean() / 4, 1e-3))))

    @property
    def total(self) -> int:
        return sum(self.counts[edge.track] for edge in self._boundary.edges)

    def steps(self, track: Track) -> Steps:
        key = track, self.counts[track]
        if key not in self._known:
            self._known[key] = self._divided(*key)
        return self._known[key]

    def _divided(self, track: Track, count: int) -> Steps:
        need, boundary, edge = self._needs[track], self._boundary, self._examples[track]
        shares = np.interp(np.arange(count + 1) * (need[-1] / count), need, _SURVEY)
        parameters = track.first + (track.last - track.first) * shares
        points = curve_points(boundary.curves[track.curve], parameters)
        corners = np.array([boundary.vertices[edge.start], boundary.vertices[edge.end]])
        points[[0, -1]] = boundary.moved(corners, -edge.copy)
        return Steps(parameters, points)

    def along(self, side: Side) -> FloatArray:
        """In the loop's direction, beside copy 0 of the face."""
        points = self.steps(side.edge.track).points
        if side.ahead:
            points = self._boundary.moved(points, side.ahead)
        return points if side.forward else points[::-1]
