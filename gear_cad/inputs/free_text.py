"""Columns of older lists that hold remarks under a word that has since become a parameter."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from gear_cad.core.errors import GearError

from .cells import Row, is_blank, text_of
from .columns import Assigned, Column, column_flag
from .decimals import MARKS, Decimals
from .headings import SPELLED_OUT, Meaning, own_meaning
from .readings import read_cell
from .units import normal, unit_factor

# These would cut metal away. They count only beside a heading that no older list has, such as hole_diameter.
_COUNTS_OF_OPENINGS = ("holes", "spokes", "bolts")


def is_free_text(meaning: Meaning, index: int, rows: Sequence[Row]) -> bool:
    """Whether the column has cells, and none of them is a value of the parameter. A row of units does not count."""
    cells = [cell for _, row in rows for cell in row[index : index + 1] if not is_blank(cell)]
    cells = [cell for cell in cells if unit_factor(meaning.parameter, text_of(cell) or "?") is None]
    column = Column("", parameter=meaning.parameter, unit=meaning.unit)
    return bool(cells) and not any(_is_value(column, cell) for cell in cells)


def _is_value(column: Column, cell: Any) -> bool:
    for mark in MARKS:
        with suppress(GearError):
            read_cell(column, cell, Decimals(set(), "", mark) if column.is_numeric else None)
            return True
    return False


def free_text_columns(header: Sequence[Any], rows: Sequence[Row], assigned: Mapping[str, Assigned]) -> dict[str, str]:
    """Their headings, each with its warning."""
    headings = [" ".join(text_of(cell).split()) for cell in header]
    meanings = {
        index: meaning
        for index, heading in enumerate(headings)
        if len(heading) < 100 and normal(heading) not in assigned and (meaning := own_meaning(heading))
    }
    names = {meaning.parameter.name for meaning in meanings.values()}
    knows_bodies = any("_" in name for name in names.intersection(SPELLED_OUT))
    found = {}
    for index, meaning in meanings.items():
        heading, name = headings[index], meaning.parameter.name
        carried, flag = f"column {heading!r} is only carried to the summary", column_flag(heading, name)
        if name in SPELLED_OUT and is_free_text(meaning, index, rows):
            cause = f"none of its cells is a value of {name}"
            found[heading] = f"{carried}, since {cause}; to see what is wrong with them, give {flag}"
        elif name in _COUNTS_OF_OPENINGS and not knows_bodies:
            found[heading] = f"{carried}, since it may be a remark; to cut the {name}, give {flag}"
    return found
