import runpy

import pytest
from support.designs import ROOT

from gear_cad import load


@pytest.mark.parametrize("path", sorted((ROOT / "samples").glob("*.toml")), ids=lambda path: path.stem)
def test_sample_is_a_sound_design(path):
    design = load(path)
    assert (design.assembly().toCompound() if hasattr(design, "assembly") else design.solid()).isValid()
    assert design.warnings == []


def test_cq_editor_example_shows_valid_objects():
    shown = {}
    script = str(ROOT / "samples" / "cq_editor_example.py")
    runpy.run_path(script, {"show_object": lambda thing, name: shown.update({name: thing})}, run_name="__cq_main__")
    assert len(shown["pair"].children) == 2
    assert shown["lightened wheel"].val().isValid()
