"""A parameter list: one gear or pair in each row."""

from pathlib import Path
from typing import Any, NamedTuple

from gear_cad.geometry._errors import GearError, refuse

from ._columns import HAND, Column, header_score, read_columns, unit_factor, with_unit
from ._decimals import Decimals, marks_in
from ._tables import Row, Unreadable, read_table

_BLANKS = ("", "-", "--", "\u2013", "\u2014", "n/a")
_HANDS = {
    **dict.fromkeys(("r", "rh", "right", "righthand", "righthanded"), 1),
    **dict.fromkeys(("l", "lh", "left", "lefthand", "lefthanded"), -1),
    **dict.fromkeys(("none", "spur", "straight"), 0),
}


class Entry(NamedTuple):
    """One row: its parameters as far as they could be read, the other columns' text, and what is wrong."""

    row: int
    parameters: dict[str, Any]
    carried: list[str]
    error: GearError | None


class ParameterList(NamedTuple):
    columns: list[Column]
    entries: list[Entry]
    warnings: list[str]

    @property
    def carried(self) -> list[str]:
        return [column.heading for column in self.columns if column.parameter is None]

    def heading_of(self, error: GearError) -> str:
        """The column that an error is about, if the list has it."""
        own = [each for each in self.columns if each.parameter and each.parameter.name == error.parameter]
        return next(
            (each.heading for member in (error.member, None, 0, 1) for each in own if each.member == member), ""
        )


def _blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and cell.strip().lower() in _BLANKS)


def read_list(
    path: Path, encoding: str | None = None, decimal: str | None = None, sheet: str | None = None
) -> ParameterList:
    table = read_table(path, header_score, encoding, sheet)
    heads = table.header[1]
    rows = [(number, cells) for number, cells in table.rows if cells != heads and not _is_remark(cells)]
    columns = read_columns(heads, guessed_encoding=bool(table.warnings))
    if rows and (with_units := _with_units(columns, rows[0][1])):
        columns, rows = with_units, rows[1:]
    width = len(columns) if table.separator else max([len(columns), *(len(cells) for _, cells in rows)])
    columns += [Column("")] * (width - len(columns))
    used = [
        index
        for index, column in enumerate(columns)
        if column.heading or any(not _blank(cell) for _, cells in rows for cell in cells[index : index + 1])
    ]
    named = {index: columns[index]._replace(heading=columns[index].heading or f"column {index + 1}") for index in used}
    numeric = [
        index for index, column in named.items() if column.parameter and column.parameter.kind in ("number", "count")
    ]
    seen = {index: marks_in(cells[index] for _, cells in rows if index < len(cells)) for index in numeric}
    anywhere: set[str] = set().union(*seen.values())
    decimals = {index: Decimals(seen[index] or anywhere, table.separator, decimal) for index in numeric}
    last_named = max(index for index, column in enumerate(columns) if column.heading)
    entries = [_entry(row, named, decimals, last_named + 1 if table.separator == "," else width) for row in rows]
    found = ParameterList(
        list(named.values()), [entry for entry in entries if entry.parameters or entry.error], table.warnings
    )
    if not found.entries:
        raise GearError(f"{path.name} has no rows under its header; add one for each gear or pair")
    if found.carried:
        found.warnings.append(f"not parameters, so only carried to the summary: {', '.join(map(repr, found.carried))}")
    return found


def _is_remark(cells: list[Any]) -> bool:
    filled = [cell for cell in cells if not _blank(cell)]
    return not filled or (len(filled) == 1 and isinstance(filled[0], str) and filled[0].startswith("#"))


def _with_units(columns: list[Column], cells: list[Any]) -> list[Column] | None:
    """The columns with the units of a row under the header, if that row holds units alone."""
    units = {
        index: (column.parameter, str(cell))
        for index, (column, cell) in enumerate(zip(columns, cells, strict=False))
        if column.parameter and column.parameter.kind in ("number", "count") and not _blank(cell)
    }
    if not any(each.unit and unit_factor(each, unit) for each, unit in units.values()) or any(
        unit.strip()[0].isdigit() and "/" not in unit for _, unit in units.values()
    ):
        return None
    return [with_unit(column, units[index][1]) if index in units else column for index, column in enumerate(columns)]


def _entry(row: Row, columns: dict[int, Column], decimals: dict[int, Decimals], width: int) -> Entry:
    number, cells = row
    padded = cells + [None] * (max(columns) + 1 - len(cells))
    carried = [
        "" if padded[index] is None or isinstance(padded[index], Unreadable) else str(padded[index]).strip()
        for index, column in columns.items()
        if not column.parameter
    ]
    values: dict[str, dict[int | None, Any]] = {}
    errors = []
    if len(cells) == 1 and isinstance(cells[0], Unreadable):
        return Entry(number, {}, carried, GearError(cells[0].cause))
    if not all(map(_blank, cells[width:])):
        errors.append(
            GearError("it has more cells than the header has names; put a value that holds the separator in quotes")
        )
    for index, column in columns.items():
        if column.parameter and not _blank(padded[index]):
            try:
                values.setdefault(column.parameter.name, {})[column.member] = _value(
                    column, padded[index], decimals.get(index)
                )
            except GearError as error:
                errors.append(GearError(str(error), column.parameter.name, column.member))
    paired = values.get("teeth", {}).get(1) is not None
    parameters = {name: _one_or_two(each, paired) for name, each in values.items() if each and name != HAND.name}
    try:
        _apply_hand(parameters, values.get(HAND.name, {}))
    except GearError as error:
        errors.append(error)
    return Entry(number, parameters, carried, errors[0] if errors else None)


def _value(column: Column, cell: Any, decimals: Decimals | None) -> Any:
    parameter = column.parameter
    assert parameter is not None
    if isinstance(cell, Unreadable):
        raise GearError(cell.cause)
    if hasattr(cell, "isoformat"):
        raise refuse(
            parameter.name,
            str(cell),
            "the spreadsheet turned this into a date; format the cell as a number or text and type it again",
        )
    if isinstance(cell, str) and decimals:
        cell = decimals.with_point(cell.strip(), parameter, column.assumed)
    elif isinstance(cell, float) and parameter.kind == "text":
        cell = f"{cell:.15g}"
    return parameter.parse(cell, column.assumed)


def _one_or_two(values: dict[int | None, Any], paired: bool) -> Any:
    if list(values) == [None]:
        return values[None]
    first, second = (values.get(member, values.get(None)) for member in (0, 1))
    return (first, second) if paired or values.get(1) else first


def _apply_hand(parameters: dict[str, Any], hands: dict[int | None, str]) -> None:
    """Give the helix angle the sign of the hand; a pair's is the pinion's."""
    internal = parameters.get("internal")
    mate_alike = internal[1] if isinstance(internal, tuple) else internal
    signs = set()
    for member, text in hands.items():
        sign = _HANDS.get("".join(filter(str.isalpha, text.lower())))
        if sign is None:
            raise GearError(f"hand = {text!r}: give L or R", HAND.name, member)
        signs.add(sign if member != 1 or mate_alike else -sign)
    if not signs:
        return
    given = parameters.get("helix_angle")
    angle = given[0] if isinstance(given, tuple) else given
    if len(signs) > 1:
        raise GearError(
            "hand: these hands do not mesh; external gears need opposite hands, a ring its pinion's", HAND.name, 1
        )
    (sign,) = signs
    if (angle is None and sign) or (angle and (not sign or (angle < 0 < sign))):
        cause = "needs a helix_angle" if angle is None else f"contradicts helix_angle = {angle:g}"
        raise GearError(f"hand: it {cause}; give a positive angle with L or R, or a signed angle alone", HAND.name)
    if angle:
        second = given[1] if isinstance(given, tuple) else None
        parameters["helix_angle"] = sign * abs(angle) if second is None else (sign * abs(angle), sign * abs(second))
