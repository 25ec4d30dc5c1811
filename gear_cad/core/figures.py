"""Reported values, each with its key and unit."""

import math
from typing import Any, NamedTuple

import numpy as np


class Figure(NamedTuple):
    value: Any
    unit: str = ""


Figures = dict[str, Figure]
_NUMPY_VALUES = (np.generic, np.ndarray)


def figures(unit: str = "", /, **values: Any) -> Figures:
    """Plain Python values, with None for a figure that has no finite value."""
    return {key: Figure(_plain_value(value), unit) for key, value in values.items()}


def _plain_value(value: Any) -> Any:
    if isinstance(value, _NUMPY_VALUES):
        value = value.item()
    if isinstance(value, float):
        return value + 0.0 if math.isfinite(value) else None
    return value


def plain(sheet: Figures) -> dict[str, Any]:
    return {key: figure.value for key, figure in sheet.items()}
