"""Figures as text for people to read."""

from collections.abc import Sequence

from gear_cad.core.figures import Figure, Figures
from gear_cad.core.parsing import INCH, POUND_FORCE, PSI
from gear_cad.core.text import fixed, trimmed
from gear_cad.geometry.values import MODULES

from .symbols import SYMBOL_MEANINGS

# Unit -> its inch counterpart and the factor to it.
_IN_INCHES = {
    "mm": ("in", 1 / INCH),
    "MPa": ("psi", 1 / PSI),
    "N": ("lbf", 1 / POUND_FORCE),
    "N/mm": ("lbf/in", INCH / POUND_FORCE),
    "m/s": ("ft/min", 5000 / INCH),
    "N m": ("lbf in", 1000 / (POUND_FORCE * INCH)),
}
_DECIMALS = {"mm": 4, "in": 5, "deg": 4, "um": 1, "MPa": 2, "psi": 0, "N": 1, "lbf": 1, "N m": 2, "lbf in": 1, "%": 2}
_ABSENT = Figure(None)
_HIDDEN_WHEN_ZERO = (
    "_relief",
    "crowning",
    "_slope",
    "flank_twist",
    "_chamfer",
    "thickness_shift",
    "_allowance",
    "_shortening",
    "herringbone",
    "internal",
)


def converted(key: str, figure: Figure, units: str) -> Figure:
    if units == "inch" and figure.unit in _IN_INCHES and key not in MODULES:
        unit, factor = _IN_INCHES[figure.unit]
        return Figure(figure.value * factor if isinstance(figure.value, int | float) else figure.value, unit)
    return figure


def cell(figure: Figure) -> str:
    value = figure.value
    if isinstance(value, float):
        return fixed(value, _DECIMALS.get(figure.unit, 4))
    if value is None:
        return "-"
    if isinstance(value, list):
        return ", ".join(trimmed(item) for item in value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    return str(value)


def label(key: str) -> str:
    return f"{SYMBOL_MEANINGS[key]}, {key}" if key in SYMBOL_MEANINGS else key.replace("_", " ")


def has_news(key: str, figure: Figure) -> bool:
    if figure.value is None or key == "name":
        return False
    return bool(figure.value != 0) or not key.endswith(_HIDDEN_WHEN_ZERO)


def figure_rows(sheets: Sequence[Figures], units: str = "mm") -> list[list[str]]:
    """A label, one cell for each sheet, and the unit, for every key that has something to say."""
    rows = []
    for key in {key: None for sheet in sheets for key in sheet}:
        row, unit, is_news = [label(key)], "", False
        for sheet in sheets:
            figure = sheet.get(key, _ABSENT)
            is_news = is_news or has_news(key, figure)
            figure = converted(key, figure, units)
            row.append(cell(figure))
            unit = max(unit, figure.unit)
        if is_news:
            rows.append([*row, unit])
    return rows


def aligned(rows: Sequence[Sequence[str]], left: Sequence[int] = (0, -1)) -> str:
    """Columns to the right, but for those numbered in `left`. An empty row is a blank line."""
    columns = max(map(len, rows))
    widths = [max(len(row[index]) for row in rows if row) for index in range(columns)]
    flush_left = {index % columns for index in left}

    def padded(index: int, text: str) -> str:
        return text.ljust(widths[index]) if index in flush_left else text.rjust(widths[index])

    lines = ("  ".join(padded(index, text) for index, text in enumerate(row)) for row in rows)
    return "\n".join(line.rstrip() for line in lines)


def report_rows(
    title: str, heads: Sequence[str], members: Sequence[Figures], shared: Figures, units: str
) -> list[list[str]]:
    rows = [[title, *heads, ""], *figure_rows(members, units)]
    if shared:
        gaps = [""] * (len(heads) - 1)
        rows.append([])
        rows += [[name, value, *gaps, unit] for name, value, unit in figure_rows([shared], units)]
    return rows


def _with_unit(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def _columns(rows: Sequence[Figures], units: str) -> tuple[dict[str, str], list[list[Figure]]]:
    """The unit of each key, and every row with a figure for each key."""
    keys = dict.fromkeys(key for row in rows for key in row)
    table = [[converted(key, row.get(key, Figure(None)), units) for key in keys] for row in rows]
    return {key: max(row[index].unit for row in table) for index, key in enumerate(keys)}, table


def column_rows(rows: Sequence[Figures], units: str) -> list[list[str]]:
    """A table with one column for each key, under a two-line head."""
    heads, table = _columns(rows, units)
    captions = [_with_unit(label(key), unit).partition(" ") for key, unit in heads.items()]
    first_words = [first for first, _, _ in captions]
    other_words = [rest for _, _, rest in captions]
    return [first_words, other_words, *([cell(figure) for figure in row] for row in table)]


def row_cells(rows: Sequence[Figures], units: str) -> list[list[object]]:
    """The same table with unrounded values, for CSV."""
    heads, table = _columns(rows, units)
    return [
        [_with_unit(key, unit) for key, unit in heads.items()],
        *([figure.value for figure in row] for row in table),
    ]


def with_notes(table: str, notes: Sequence[str]) -> str:
    if not notes:
        return table
    return "\n".join([table, "", *(f"Note: {note}." for note in notes)])
