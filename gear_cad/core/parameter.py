"""A parameter's declaration, from which keywords, flags, file keys, columns and fields all come."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from .errors import GearError, blaming, did_you_mean, refuse, show
from .parsing import check_file_name, parse_count, parse_notes, parse_number, parse_switch, parse_text

ValueType = Literal["number", "count", "switch", "choice", "text"]
# "each": one value for all members, or one for each. "shared": the members must agree. "assembly": it takes several members.
Scope = Literal["each", "shared", "assembly"]

AUTO = "auto"
LARGEST_LENGTH = 500_000.0
_ORDINALS = ("first", "second", "third", "fourth")


@dataclass(frozen=True)
class Parameter:
    """`limits` are the least and the greatest value, in its `unit`."""

    name: str
    default: Any
    group: str
    help: str
    unit: str = ""
    limits: tuple[float, float] = (0.0, LARGEST_LENGTH)
    value_type: ValueType = "number"
    aliases: tuple[str, ...] = ()
    choices: tuple[str, ...] = ()
    scope: Scope = "each"
    # The sign is the first member's; a member of the other hand takes the other sign.
    handed: bool = False
    # Knows spellings that only this parameter has; gives None for other text.
    spelling: Callable[[str], str | None] | None = None
    # What to do instead, for a value that is given to a lone member.
    without_mate: Callable[[float], str] | None = None
    # How many notes a text may hold, if it is a list of them.
    notes: int = 0

    def named(self, name: str) -> "Parameter":
        """As `dataclasses.replace` would, which is too slow for all the parameters at each start."""
        copy = object.__new__(Parameter)
        vars(copy).update(vars(self), name=name)
        return copy

    def parse(self, value: object, assumed: float = 1.0) -> Any:
        """The checked value, or None where `value` asks for the default. `assumed` scales bare numbers."""
        word = value.strip().lower() if isinstance(value, str) else None
        if value is None or word == "":
            return None
        if self.notes:
            return parse_notes(self.name, value, self.notes)
        if self.value_type == "text":
            text = parse_text(self.name, value)
            return check_file_name(self.name, text) if self.name == "name" else text
        if word and (choice := self._choice(word)):
            return choice
        if self.default is None and word in (AUTO, "none"):
            return None
        if self.value_type == "choice":
            raise refuse(self.name, value, f"give one of {', '.join(self.choices)}")
        if self.value_type == "switch":
            return parse_switch(self.name, value)
        if self.value_type == "count":
            return self._in_range(parse_count(self.name, value))
        return self._in_range(parse_number(self.name, value, self.unit, assumed))

    def _choice(self, word: str) -> str | None:
        hyphenated = word.replace("_", "-").replace(" ", "-")
        if hyphenated in self.choices:
            return hyphenated
        return self.spelling(word) if self.spelling else None

    def _in_range(self, number: float) -> float:
        if not self.limits[0] <= number <= self.limits[1]:
            raise refuse(self.name, number, f"this is out of range; give {self.range}")
        return number

    @property
    def range(self) -> str:
        return f"{show(self.limits[0])} to {show(self.limits[1])} {self.unit}".rstrip()


def parse_values(given: Mapping[str, object], known: Mapping[str, Parameter], members: int = 2) -> dict[str, Any]:
    """Check each value by itself. A value for each of the `members` becomes a tuple; those left to default are dropped."""
    values = {}
    for name, value in given.items():
        parsed = _parse_items(find_parameter(name, known), value, members)
        if any(item is not None for item in parsed):
            values[name] = parsed[0] if len(parsed) == 1 else tuple(parsed)
    return values


def _parse_items(parameter: Parameter, value: Any, members: int) -> list[Any]:
    several = isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim > 0)
    items = list(value) if several else [value]
    if len(items) == 1:
        return [parameter.parse(items[0])]
    if len(items) != members:
        for_each = "two for a pair, pinion first" if members == 2 else f"one for each of the {members} members"
        raise refuse(parameter.name, value, f"give one value, or {for_each}")
    parsed = []
    for member, item in enumerate(items):
        with blaming(f"{_ORDINALS[member]} value", member):
            parsed.append(parameter.parse(item))
    return parsed


def find_parameter(name: str, known: Mapping[str, Parameter]) -> Parameter:
    if name in known:
        return known[name]
    meant = [each.name for each in known.values() if name.lower() in each.aliases]
    hint = f"; did you mean {meant[0]}?" if meant else did_you_mean(name, known)
    raise GearError(f"unknown parameter {show(name)}{hint or '; the command lists them all with --help'}", name)


def one_or_each(items: Sequence[Any]) -> Any:
    """The members' values as they would be given: once if they agree."""
    return items[0] if len(set(items)) == 1 else tuple(items)


def as_items(value: Any) -> list[Any]:
    """One value or several, as a list. Text is one value, and so is a numpy array without axes."""
    is_several = isinstance(value, Iterable) and not isinstance(value, str) and getattr(value, "ndim", 1) != 0
    return list(value) if is_several else [value]
