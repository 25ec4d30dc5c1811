"""Hexahedral meshes of gears, solver decks, and a check solved with CalculiX."""

from ._calculix import Solution
from ._model import FeModel, fe_model

__all__ = ["FeModel", "Solution", "fe_model"]
