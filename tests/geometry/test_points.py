import numpy as np
import pytest
import shapely
from support.designs import HELICAL, KINDS
from support.hob import Hob
from support.measure import Involute, diameters, section_lines

from gear_cad import Gear
from gear_cad.api.loading import design_from
from gear_cad.geometry.polylines import flattened, sketched


@pytest.mark.parametrize("tolerance", [0.02, 0.001, 0.0001])
def test_outline_keeps_its_chord_tolerance_without_waste(tolerance):
    design = {"module": 2, "teeth": 9, "face_width": 10}
    points = Gear(**design).outline(tolerance=tolerance)
    points = points[: len(points) // 9 + 1]
    middles = np.column_stack([(points[1:] + points[:-1]) / 2, np.zeros(len(points) - 1)])
    worst = np.abs(Hob(**design).gap(middles[diameters(middles) < 21.9])).max()
    assert tolerance / 2 < worst <= tolerance


@pytest.mark.parametrize("design", KINDS.values(), ids=KINDS)
@pytest.mark.parametrize("z", [0.3, pytest.param(6.1, marks=pytest.mark.long)])
def test_outline_is_the_solid_section(design, z):
    part = design_from(design)
    points = part.outline(z)
    ring = shapely.LinearRing(points)
    assert ring.is_ccw and ring.is_simple
    assert np.linalg.norm(points - np.roll(points, 1, axis=0), axis=1).min() > 1e-4
    section = section_lines(part.solid().Faces()[2:], z, count=120)
    assert shapely.distance(shapely.points(points[::17]), section).max() < 1e-4


def test_point_count_is_for_each_flank_and_fillet():
    few, many = (len(Gear(**HELICAL).outline(points=count)) for count in (5, 12))
    assert many - few == 20 * 4 * 7


@pytest.mark.parametrize("side", ["left", "right"])
def test_flank_grid_lies_on_the_modified_flank(side):
    gear = Gear(**HELICAL, crowning=0.02)
    grid = gear.flank_points(side, points=9, rows=5)
    assert grid.shape == (5, 9, 3)
    assert diameters(grid[0])[[0, -1]] == pytest.approx([gear.form_diameter, gear.tip_diameter])
    assert np.sign(grid[0, 4, 1]) == (1 if side == "left" else -1)
    removed = Involute(**HELICAL).removed(grid.reshape(-1, 3)).reshape(5, 9)
    assert removed == pytest.approx(np.outer([0.02, 0.005, 0, 0.005, 0.02], np.ones(9)), abs=1e-10)


def test_flank_grid_keeps_its_chord_tolerance():
    grid = Gear(**HELICAL).flank_points(tolerance=0.002)
    middles = (grid[1:, 1:] + grid[:-1, :-1] + grid[1:, :-1] + grid[:-1, 1:]).reshape(-1, 3) / 4
    assert 0.0005 < np.abs(Hob(**HELICAL).gap(middles)).max() <= 0.002


@pytest.mark.parametrize("tolerance", [0.05, 0.0005])
@pytest.mark.parametrize("more", [{}, {"modified_flanks": "left"}], ids=["alike", "one flank"])
@pytest.mark.parametrize("name", ["finished", "finished_ring", "finished_rack"])
def test_the_windows_sketch_follows_the_outline(name, more, tolerance):
    for contour in design_from(KINDS[name] | more)._member.section().contours:
        sketch, exact = (
            shapely.LinearRing(np.column_stack([points.real, points.imag]))
            for points in (sketched(contour, tolerance), flattened(contour, 1e-4))
        )
        assert sketch.is_simple and sketch.buffer(2 * tolerance).contains(exact)
