"""What a column's heading means."""

import re
import unicodedata
from collections.abc import Sequence
from difflib import get_close_matches
from typing import Any, NamedTuple

from gear_cad.geometry._errors import GearError
from gear_cad.geometry._parameters import PARAMETERS, Parameter
from gear_cad.geometry._values import UNITS

HAND = Parameter("hand", None, "Basic", "Hand of the helix.", kind="text", aliases=("helix_hand", "hand_of_helix"))
# Saving in a Western code page turns a beta into a sharp s.
_KNOWN = {word: each for each in (*PARAMETERS.values(), HAND) for word in (each.name, *each.aliases)} | {
    "ß": PARAMETERS["helix_angle"]
}
_BY_LETTERS = {word.replace("_", ""): each for word, each in _KNOWN.items()}
_MEMBERS = {"1": 0, "pinion": 0, "2": 1, "wheel": 1}
_NO_UNIT = ("", "-", "y/n", "yes/no", "l/r", "r/l", "lh/rh", "rh/lh")
_ALL_UNITS = {unit for units in UNITS.values() for unit in units}
# Everyday headings that merely look like a parameter.
_INNOCENT = ("weight", "quantity", "note", "notes", "date", "line", "item", "shaft", "model", "track", "brand")


class Column(NamedTuple):
    """`parameter` is None for a column that is only carried along; `member` is None unless it is suffixed."""

    heading: str
    parameter: Parameter | None = None
    member: int | None = None
    assumed: float = 1.0


def _normal(text: object) -> str:
    return " ".join(unicodedata.normalize("NFKC", str(text).replace("º", "°")).lower().split())


def _named(words: list[str]) -> tuple[Parameter, int | None] | None:
    for member, rest in (
        ((None, words), (_MEMBERS.get(words[-1]), words[:-1]), (_MEMBERS.get(words[0]), words[1:])) if words else ()
    ):
        if member is None and rest is not words:
            continue
        parameter = _BY_LETTERS.get("".join(rest))
        # A name followed by its own symbol, as in "Face width b".
        if not parameter and len(rest) > 1 and _BY_LETTERS.get("".join(rest[:-1])) is _BY_LETTERS.get(rest[-1]):
            parameter = _BY_LETTERS.get(rest[-1])
        if parameter:
            return parameter, member
    return None


def _words(text: str) -> list[str]:
    return re.findall(r'[^\W\d_]+|\d+|"', text)


def _understood(heading: object) -> tuple[Parameter, int | None, str] | None:
    """The parameter, the member and the unit that a heading names."""
    text = _normal(heading)
    units = re.findall(r"[\[(]\s*([^\[\]()]*?)\s*[\])]", text)
    bare = re.sub(r"[\[(][^\[\]()]*[\])]", " ", text).strip()
    tail = re.fullmatch(r"(.*?)(?: in)?(?:[ ,/_]+([^ ,/_]+)|(°|\"))", bare)
    readings = [(bare, units[-1])] if units and (units[-1] in _ALL_UNITS or units[-1] in _NO_UNIT) else []
    readings += (
        [(tail[1], tail[2] or tail[3])]
        if tail and not units and (tail[2] or tail[3]) in _ALL_UNITS - {"m", "dp"}
        else []
    )
    # The whole heading comes first, so that the m of "Module (m)" is its symbol and not meters.
    for name, unit in [(text, ""), *readings, *([(bare, units[-1])] if units else [])]:
        if found := _named(_words(name)):
            return *found, unit
    return None


def header_score(cells: Sequence[Any]) -> int:
    return len(
        {
            found[:2]
            for cell in cells[:200]
            if isinstance(cell, str) and len(cell) < 100 and (found := _understood(cell))
        }
    )


def unit_factor(parameter: Parameter, unit: object) -> float | None:
    """What bare numbers under this unit are multiplied by; None if the parameter cannot have the unit."""
    word = _normal(unit).strip("[]() ")
    if word in _NO_UNIT or (not parameter.unit and word in ("modules", "pcs")):
        return 1.0
    return UNITS.get(parameter.unit, {}).get(word)


def with_unit(column: Column, unit: str) -> Column:
    parameter = column.parameter
    assert parameter is not None
    factor = unit_factor(parameter, unit)
    if factor is None:
        own = f"is in {parameter.unit}" if parameter.unit else "has no unit"
        raise GearError(
            f"column {column.heading!r}: {parameter.name} {own}, so {unit!r} does not fit; correct it", parameter.name
        )
    return column._replace(assumed=factor)


def _column(heading: str, gear: str, guessed_encoding: bool) -> Column:
    as_member = re.sub(r"(?i)(?<![a-z])gear(?![a-z])", "" if re.search("[12]|name", heading.lower()) else gear, heading)
    if found := _understood(as_member):
        return with_unit(Column(heading, *found[:2]), found[2])
    stem = re.sub(r"[\[(].*|[ _]*[12]\s*$", "", _normal(as_member)).strip()
    if stem and len(stem) <= 2 and ("?" in stem or "\ufffd" in stem or (guessed_encoding and not stem.isascii())):
        raise GearError(
            f"column {heading!r} looks like a Greek letter lost in saving; write alpha or beta, or save as UTF-8"
        )
    word = "_".join(each for each in _words(stem) if each not in _MEMBERS and each not in _ALL_UNITS)
    names = [name for name in _KNOWN if len(name) > 3]
    close = get_close_matches(word, names, n=1, cutoff=0.8) or [name for name in names if sorted(name) == sorted(word)]
    if close and word not in _INNOCENT:
        name = _KNOWN[close[0]].name
        raise GearError(
            f"column {heading!r} is no parameter; did you mean {name}? If it is only a note, start its heading with 'note'",
            name,
        )
    return Column(heading)


def read_columns(cells: Sequence[Any], guessed_encoding: bool) -> list[Column]:
    headings = ["" if cell is None else " ".join(str(cell).split()) for cell in cells]
    # Beside a pinion, "gear" is the American word for the wheel; otherwise it adds nothing.
    gear = "wheel" if any("pinion" in text.lower() for text in headings) else ""
    columns = [
        Column(text) if text.lower().startswith("note") or len(text) >= 100 else _column(text, gear, guessed_encoding)
        for text in headings
    ]
    seen: dict[tuple[str, int | None], str] = {}
    for column in columns:
        if column.parameter:
            key = column.parameter.name, column.member
            if key in seen:
                raise GearError(
                    f"columns {seen[key]!r} and {column.heading!r} both give {key[0]}; keep one, or suffix them _1 and _2",
                    key[0],
                )
            seen[key] = column.heading
    return columns
