"""The two half sections, repeated tooth by tooth and swept along the helix."""

import math
from functools import cached_property
from itertools import cycle

import numpy as np

from gear_cad.core.arrays import FloatArray, IndexArray
from gear_cad.geometry.prism import sector_teeth
from gear_cad.geometry.sampling import joined
from gear_cad.geometry.segment import along_at, from_rows, mirrored_rows
from gear_cad.model.prism_member import PrismMember

from .deck import Faces
from .section import Density, half_section, with_midpoints

RIGHT, LEFT = 0, 1
# The most twist in one layer, in radians: straight-sided elements lose volume with its square.
_LAYER_TWIST = {8: 0.035, 20: 0.15}
# For each corner of a hexahedron, its three neighbors in right-handed order.
_NEIGHBORS = np.array([[1, 3, 4], [2, 0, 5], [3, 1, 6], [0, 2, 7], [7, 5, 0], [4, 6, 1], [5, 7, 2], [6, 4, 3]])
# The midside nodes on the way to those neighbors.
_MIDSIDES = np.array(
    [[8, 11, 16], [9, 8, 17], [10, 9, 18], [11, 10, 19], [15, 12, 16], [12, 13, 17], [13, 14, 18], [14, 15, 19]]
)
# The four faces that stand on the section, counterclockwise from outside: corners, then midsides. Abaqus numbers them from 3.
_SIDE_FACES = np.array(
    [
        [0, 1, 5, 4, 8, 17, 12, 16],
        [1, 2, 6, 5, 9, 18, 13, 17],
        [2, 3, 7, 6, 10, 19, 14, 18],
        [3, 0, 4, 7, 11, 16, 15, 19],
    ]
)
_FIRST_SIDE_FACE = 3
# A cell's corners and midpoints, the other way round.
_TURNED_OVER = [0, 3, 2, 1, 7, 6, 5, 4]
# The fewest layers over the face at the coarsest density; a parabola needs more than a straight lead.
_FEWEST_LAYERS, _FEWEST_CROWNED_LAYERS = 2, 4
# Nodes for each cell of the half section and each height, with a margin for those on the outside.
_NODES_IN_CELL = {8: 1.2, 20: 4.6}
# Keeps rounding error from adding a layer.
_SLACK = 1e-9


class GearMesh:
    """Laying out is cheap and tells the size; nodes and elements are made when first asked for."""

    def __init__(self, part: PrismMember, sector: int | None, density: Density, element_nodes: int) -> None:
        self.part, self.element_nodes = part, element_nodes
        self.quadratic = element_nodes == 20
        self.whole = sector is None
        self.teeth = range(part.toothing.z) if sector is None else sector_teeth(sector)
        if not self.quadratic:
            # Straight edges need more elements to follow the curves.
            bands = tuple(band._replace(size=band.size / 2) for band in density.bands)
            density = density._replace(fillet=2 * density.fillet, flank=2 * density.flank, bands=bands)
        self.density = density
        self.section = half_section(part, density)
        self.heights = with_midpoints(self._layer_ends(density))

    def _layer_ends(self, density: Density) -> FloatArray:
        axial = self.part.tooth.axial
        fewest = _FEWEST_CROWNED_LAYERS if axial.crowning else _FEWEST_LAYERS
        thickest = min(density.layer * self.part.toothing.mn, axial.width / fewest * min(density.layer, 1))
        if axial.rate:
            twist = min(_LAYER_TWIST[self.element_nodes], density.twist)
            thickest = min(thickest, twist / abs(axial.rate))
        bands = []
        for low, high in axial.bands:
            layers = math.ceil((high - low) / thickest - _SLACK)
            bands.append(np.linspace(low, high, layers + 1))
        return joined(bands)

    @property
    def node_step(self) -> int:
        """Nodes lie at every this many of the `heights`."""
        return 1 if self.quadratic else 2

    @property
    def estimated_nodes(self) -> int:
        cells = len(self.section.cells) * len(self.teeth)
        return math.ceil(cells * (len(self.heights) + 1) * _NODES_IN_CELL[self.element_nodes])

    @cached_property
    def _plane(self) -> IndexArray:
        """For [tooth, side, point of the half section], the number of that point in the whole section."""
        section, count = self.section, len(self.teeth)
        numbers = np.arange((count + 1) * 2 * len(section.points)).reshape(count + 1, 2, -1)
        numbers[:, LEFT, section.middle] = numbers[:, RIGHT, section.middle]
        following = np.arange(count) + 1
        if self.whole:
            following[-1] = 0
        numbers[:count, LEFT, section.cut] = numbers[following, RIGHT][:, section.cut]
        return numbers[:count]

    @cached_property
    def quadrilaterals(self) -> IndexArray:
        """The section's cells, counterclockwise, as numbers of its points."""
        right, left = self.section.cells, self.section.cells[:, _TURNED_OVER]
        if self.part.toothing.sign < 0:
            right, left = left, right
        halves = [self._plane[:, RIGHT][:, right], self._plane[:, LEFT][:, left]]
        return np.concatenate(halves, axis=1).reshape(-1, 8)

    @cached_property
    def numbering(self) -> IndexArray:
        """For [height, point of the section], the node there, or -1."""
        points = (len(self.teeth) + 1) * 2 * len(self.section.points)
        used = np.zeros((len(self.heights), points), bool)
        corners, middles = np.hsplit(self.quadrilaterals, 2)
        used[:: self.node_step, corners.ravel()] = True
        used[::2, middles.ravel()] = self.quadratic
        numbers = np.full(used.shape, -1, np.int32)
        numbers[used] = np.arange(np.count_nonzero(used), dtype=np.int32)
        return numbers

    @cached_property
    def nodes(self) -> FloatArray:
        tooth = self.part.tooth
        stations = from_rows(np.concatenate([mirrored_rows(self.section.right_points), self.section.points]))
        z = tooth.set_back(self.heights[:, None], stations.level)
        one_tooth = tooth.course.place(stations.level, along_at(stations, tooth.axial, z))
        turns = np.exp(1j * tooth.toothing.pitch * (self.teeth[0] + np.arange(len(self.teeth) + 1)))
        used = (self.numbering >= 0).reshape(len(z), len(turns), -1)
        # Layer by layer, since fresh memory for arrays of the whole mesh costs more than the sums do.
        nodes, first = np.empty((np.count_nonzero(used), 3)), 0
        # Layers of corners and layers between them take turns.
        patterns = [(turns[copy], within) for copy, within in map(np.nonzero, used[:2])]
        for points, heights, (own_turns, within) in zip(one_tooth, z, cycle(patterns), strict=False):
            turned = points[within] * own_turns
            layer = nodes[first : first + len(turned)]
            layer[:, 0], layer[:, 1], layer[:, 2] = turned.real, turned.imag, heights[within]
            first += len(turned)
        return nodes

    @cached_property
    def elements(self) -> IndexArray:
        corners, middles = np.hsplit(self.quadrilaterals, 2)
        below, between, above = self.numbering[:-2:2], self.numbering[1::2], self.numbering[2::2]
        quartets = [(below, corners), (above, corners)]
        if self.quadratic:
            quartets += [(below, middles), (above, middles), (between, corners)]
        elements = np.empty((len(below), len(corners), len(quartets), 4), self.numbering.dtype)
        for index, (layers, points) in enumerate(quartets):
            elements[:, :, index] = layers.take(points, axis=1)
        return elements.reshape(-1, self.element_nodes)

    def grid(self, tooth: int, side: int, points: IndexArray) -> IndexArray:
        """Nodes, or -1, for [height, point] at some points of one tooth's half section."""
        return np.asarray(self.numbering[:, self._plane[self.teeth.index(tooth), side, points]])

    @cached_property
    def sets(self) -> dict[str, IndexArray]:
        section, grids = self.section, {}
        for number, tooth in enumerate(self.teeth, 1):
            for side, word in ((LEFT, "LEFT"), (RIGHT, "RIGHT")):
                grids[f"T{number}_{word}_FLANK"] = self.grid(tooth, side, section.flank)
                grids[f"T{number}_{word}_FILLET"] = self.grid(tooth, side, section.fillet)
        back = "RIM" if self.part.toothing.sign < 0 else "BORE"
        grids[back] = self.numbering[:, np.unique(self._plane[:, :, section.back])]
        if not self.whole:
            grids["CUT_RIGHT"] = self.grid(self.teeth[0], RIGHT, section.cut)
            grids["CUT_LEFT"] = self.grid(self.teeth[-1], LEFT, section.cut)
        grids |= {"END_BOTTOM": self.numbering[0], "END_TOP": self.numbering[-1]}
        return {name: np.sort(grid[grid >= 0]) for name, grid in grids.items() if grid.size}

    def flank_faces(self, name: str, tooth: int, side: int) -> Faces:
        grid = self.grid(tooth, side, self.section.flank)
        on_flank = np.isin(self.elements[:, :8], grid[grid >= 0])
        elements, sides = np.nonzero(on_flank[:, _SIDE_FACES[:, :4]].all(axis=-1))
        places = _SIDE_FACES[sides, : 8 if self.quadratic else 4]
        nodes = np.take_along_axis(self.elements[elements], places, axis=1)
        return Faces(name, elements, sides + _FIRST_SIDE_FACE, nodes)

    @property
    def supported(self) -> IndexArray:
        held = [nodes for name, nodes in self.sets.items() if name.startswith(("BORE", "RIM", "CUT"))]
        return np.unique(np.concatenate(held))

    @cached_property
    def quality(self) -> float:
        """The least scaled Jacobian at any element's corner. All teeth are alike, so the first one tells."""
        layers = len(self.heights) // 2
        by_tooth = self.elements.reshape(layers, len(self.teeth), -1, self.element_nodes)
        points = self.nodes[by_tooth[:, 0].reshape(-1, self.element_nodes)]
        corners = points[:, :8, None]
        edges = points[:, _NEIGHBORS] - corners
        if self.quadratic:
            # The tangents of the curved edges.
            edges = 4 * (points[:, _MIDSIDES] - corners) - edges
        edges /= np.linalg.norm(edges, axis=-1, keepdims=True)
        first, second, third = np.moveaxis(edges, 2, 0)
        return float((np.cross(first, second) * third).sum(axis=-1).min())
