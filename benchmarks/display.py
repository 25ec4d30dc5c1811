"""Triangles for the screen, made alike for every program's solid."""

from typing import Any

from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepTools import BRepTools

# As CadQuery's `show` and notebook view ask: a chord error of this share of the part's size, and an angle in radians.
_CHORD, _ANGLE = 0.004, 0.1


def display_chord(design: dict[str, Any]) -> float:
    return float(_CHORD * design["module"] * design["teeth"])


def mesh_for_display(solid: Any, design: dict[str, Any]) -> None:
    """As CadQuery and the kernel's viewers do, it first looks whether the solid has fine enough triangles."""
    if not BRepTools.Triangulation_s(solid.wrapped, display_chord(design)):
        BRepMesh_IncrementalMesh(solid.wrapped, display_chord(design), False, _ANGLE, False)
