"""Remarks under a word that became a parameter after the first release."""

import pytest

from gear_cad import Gear
from gear_cad.batch import build_batch


def checked(tmp_path, heading, *cells, **options):
    rows = [f"2;{40 + number};10;{cell}" for number, cell in enumerate(cells)]
    (tmp_path / "list.csv").write_text("\n".join([f"module;teeth;face_width;{heading}", *rows]))
    return build_batch(tmp_path / "list.csv", check=True, **options)


@pytest.mark.parametrize(
    "heading", ["holes", "paper", "projection", "bolts (stock)", "set_screw", "bore_fit", "torque"]
)
def test_a_column_without_any_value_is_a_remark(tmp_path, heading):
    result = checked(tmp_path, heading, "see the sketch", "", "ask first")
    (warning,) = result.warnings
    assert repr(heading) in warning and "only carried" in warning
    assert [(row.status, row.warnings) for row in result.rows] == [("checked", [])] * 3


def test_beside_a_value_or_on_request_a_bad_cell_fails_its_row(tmp_path):
    assert [row.row for row in checked(tmp_path, "paper", "A3", "glossy").failed] == [3]
    assert [row.row for row in checked(tmp_path, "paper", "glossy", column="paper=paper").failed] == [2]
    assert "column 'bore_chamfer'" in checked(tmp_path, "bore_chamfer", "0,5", "small").rows[1].error


def built(tmp_path, heading, cell, **options):
    """The list's warnings, and its one gear as BREP."""
    checked(tmp_path, heading, cell, **options)
    result = build_batch(tmp_path / "list.csv", out=tmp_path / "out", format="brep", **options)
    return result.warnings, (tmp_path / "out" / "gear_1.brep").read_bytes()


def brep(tmp_path, **more):
    return Gear(module=2, teeth=40, face_width=10, **more).export(tmp_path / "direct.brep")[0].read_bytes()


@pytest.mark.parametrize("heading", ["holes", "spokes", "bolts"])
def test_a_bare_count_of_openings_leaves_an_older_lists_gear_as_it_was(tmp_path, heading):
    (warning,), solid = built(tmp_path, heading, "4")
    assert f'--column "{heading}={heading}"' in warning
    assert solid == brep(tmp_path)


def test_the_count_is_cut_on_request(tmp_path):
    assert built(tmp_path, "holes", "4", column="holes=holes") == ([], brep(tmp_path, holes=4))


def test_the_count_is_cut_beside_another_column_of_the_body(tmp_path):
    assert built(tmp_path, "holes;hole_diameter", "4;8") == ([], brep(tmp_path, holes=4, hole_diameter=8))
