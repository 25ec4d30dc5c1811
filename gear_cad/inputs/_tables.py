"""CSV, TSV and XLSX files as numbered rows of cells."""

import csv
import io
import re
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from gear_cad.geometry._errors import GearError, did_you_mean, how_to_get, refuse

from ._decoding import decode, read_bytes

Row = tuple[int, list[Any]]
_SEPARATORS = ",;\t|"
_HEADER_WITHIN = 50  # rows


class Unreadable(NamedTuple):
    """A spreadsheet cell that holds no usable value."""

    cause: str


class Table(NamedTuple):
    """`separator` is empty for a workbook."""

    header: Row
    rows: list[Row]
    separator: str
    warnings: list[str]


def read_table(path: Path, score: Callable[[Sequence[Any]], int], encoding: str | None, sheet: str | None) -> Table:
    """The rows under the header, which is the row with the best `score`."""
    content = read_bytes(path)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise GearError(f"{path.name} is an old or encrypted Excel file; save it as .xlsx or CSV")
    is_workbook = content.startswith(b"PK\x03\x04")
    notes: list[str] = []
    if is_workbook:
        readings = _worksheets(content, path.name, sheet)
    else:
        text, notes = decode(content, path.name, encoding)
        declared = re.match(r'"?sep=(.)"?[,;\t]*\n', text, re.IGNORECASE)
        readings = {
            mark: _split(text, mark)
            for mark in (declared[1] if declared and declared[1] in _SEPARATORS else _SEPARATORS)
        }
    headers = {
        key: max(((score(cells), -index) for index, (_, cells) in enumerate(rows[:_HEADER_WITHIN])), default=(0, 0))
        for key, rows in readings.items()
    }
    usable = [key for key in readings if headers[key][0] >= 2]
    if not usable:
        raise GearError(f"{path.name} has no header row; name the columns, such as name, module, teeth, face_width")
    if is_workbook and len(usable) > 1:
        raise GearError(
            f"{path.name} has lists on the sheets {', '.join(map(repr, usable))}; choose one with --sheet", "sheet"
        )
    best = max(usable, key=lambda key: headers[key][0])
    first, rows = -headers[best][1], readings[best]
    return Table(rows[first], rows[first + 1 :], "" if is_workbook else best, notes)


def _split(text: str, separator: str) -> list[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    try:
        for number, cells in enumerate(reader, 1):
            # A quote that is never closed swallows the rows after it; a real note has no rows inside.
            runaway = any(
                sum(line.count(separator) >= 2 for line in cell.split("\n")[1:]) and cell.endswith("\n")
                for cell in cells
            )
            rows.append(
                (
                    number,
                    [Unreadable("a quote is never closed, so the rows after it are lost; close it")]
                    if runaway
                    else cells,
                )
            )
    except csv.Error as error:
        rows.append(
            (len(rows) + 1, [Unreadable(f"this row and those after it cannot be read ({error}); check its quotes")])
        )
    return rows


def _worksheets(content: bytes, name: str, wanted: str | None) -> dict[str, list[Row]]:
    try:
        import openpyxl
    except ModuleNotFoundError:
        raise GearError(
            f"{name} needs the Python package openpyxl; save the list as CSV, or {how_to_get('openpyxl')}"
        ) from None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), data_only=computed) for computed in (True, False)
            )
    except Exception as error:  # a damaged workbook can fail in any of the libraries under openpyxl
        raise GearError(
            f"{name} is not a readable .xlsx workbook ({type(error).__name__}); save it again, or as CSV"
        ) from None
    titles = [each.title for each in values.worksheets]
    if wanted is not None and wanted not in titles:
        raise refuse(
            "sheet",
            wanted,
            f"{name} has no such sheet" + (did_you_mean(wanted, titles) or f"; it has {', '.join(titles)}"),
        )
    shown = [
        title for title in titles if title == wanted or (wanted is None and values[title].sheet_state == "visible")
    ]
    return {title: _cells(values[title], formulas[title]) for title in shown}


def _cells(values: Any, formulas: Any) -> list[Row]:
    found: dict[int, dict[int, Any]] = {}
    # Only the cells that exist: a stray format in the last row would make iter_rows visit a million.
    for (row, column), typed in formulas._cells.items():
        cell = values.cell(row, column)
        value = cell.value
        if value is None and typed.data_type == "f" and cell.data_type != "str":
            value = Unreadable("its formula has no saved result; open the workbook in a spreadsheet and save it")
        if value is not None:
            found.setdefault(row, {})[column] = value
    for merged in values.merged_cells.ranges:
        value = found.get(merged.min_row, {}).get(merged.min_col)
        for row in range(merged.min_row, merged.max_row + 1):
            # A value merged over rows or a pair's columns holds for each; a lone title does not.
            if value is not None and row in found and (len(found[row]) > 1 or row > merged.min_row):
                found[row].update(dict.fromkeys(range(merged.min_col, merged.max_col + 1), value))
    return [(row, [cells.get(column) for column in range(1, max(cells) + 1)]) for row, cells in sorted(found.items())]
