"""An assembly's STEP file repeats the solids of its members' files."""

import re

import cadquery as cq
import numpy as np
import pytest

from gear_cad import BevelPair, GearPair, PlanetarySet
from gear_cad.export import step

SIZE = {"module": 1, "face_width": 3}
PAIR = SIZE | {"teeth": (18, 21)}


def test_each_solid_is_built_once(monkeypatch, tmp_path):
    built, build = [], step.add_solid
    monkeypatch.setattr(step, "add_solid", lambda file, boundary: built.append(boundary) or build(file, boundary))
    assert len(GearPair(**PAIR).export(tmp_path / "pair.step")) == 3
    assert len(built) == 2


@pytest.mark.parametrize("design", [BevelPair(**PAIR, shaft_angle=70), PlanetarySet(**SIZE, teeth=(18, 18, 54))])
def test_every_entity_is_defined_once_and_every_part_stands_in_its_place(design, tmp_path):
    path = design.export(tmp_path / "whole.step")[-1]
    text = re.sub("'[^']*'", "", path.read_text("ascii"))
    defined = [int(number) for number in re.findall(r"#(\d+)=", text)]
    assert defined == list(range(1, len(defined) + 1))
    assert max(map(int, re.findall(r"#(\d+)", text))) == len(defined)
    # The kernel's reader forgives a wrong context and swapped axes, and others may not.
    [context] = re.findall(r"(#\d+)=APPLICATION_CONTEXT", text)
    assert set(re.findall(r"=PRODUCT_(?:DEFINITION_)?CONTEXT\(,\s*(#\d+)", text)) == {context}
    [axes] = re.findall(r"=SHAPE_REPRESENTATION\(,\(([^)]*)", text)
    assert re.findall(r"ITEM_DEFINED_TRANSFORMATION\(,,#\d+,(#\d+)", text) == axes.split(",")[1:]
    read, made = cq.importers.importStep(str(path)).solids().vals(), design.assembly().toCompound().Solids()
    for ours, theirs in zip(read, made, strict=True):
        corners, expected = (np.array([each.toTuple() for each in solid.Vertices()]) for solid in (ours, theirs))
        assert np.linalg.norm(corners[:50, None] - expected, axis=2).min(axis=1).max() < 1e-8


def test_a_name_that_looks_like_a_reference_stays_text(tmp_path):
    name = "stage (#12,#3) 5%d"
    path = GearPair(**PAIR, name=name).export(tmp_path / "pair.step")[-1]
    read = cq.Assembly.importStep(str(path))
    assert [read.name, *(child.name for child in read.children)] == [name, f"{name}_pinion", f"{name}_wheel"]
    assert f"PRODUCT('{name}_wheel'" in path.read_text("ascii")
