"""Check every row of a list, and see that no two of them write the same file."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from gear_cad.analysis._sheets import sheets_of
from gear_cad.export._formats import FORMATS, format_warnings, subjects
from gear_cad.geometry._design import parse_design
from gear_cad.geometry._errors import GearError, refuse
from gear_cad.geometry._pair import checked_model
from gear_cad.geometry._parameters import PARAMETERS
from gear_cad.inputs._parameter_list import Entry, ParameterList

from ._summary import main_dimensions


@dataclass
class Task:
    """One row on its way through the batch."""

    row: int
    name: str
    carried: list[str]
    status: str = "checked"
    parameters: dict[str, Any] = field(default_factory=dict)
    dimensions: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    error: str = ""
    files: dict[str, list[str]] = field(default_factory=dict)

    def fail(self, cause: str, column: str = "") -> None:
        self.status = "failed"
        self.error = f"row {self.row}{f', column {column!r}' if column else ''}: {' '.join(cause.splitlines())}"


def _folded(name: str) -> str:
    """As a file system that ignores case and composition sees it."""
    return unicodedata.normalize("NFC", name).casefold()


def _name(entry: Entry, ordinal: int) -> str:
    given = entry.parameters
    for value in (given.get("name"), given.get("part_number")):
        try:
            if isinstance(value, str):
                return str(PARAMETERS["name"].parse(value))
        except GearError:
            continue
    return f"{'pair' if isinstance(given.get('teeth'), tuple) else 'gear'}_{ordinal}"


def plan(listed: ParameterList, formats: Sequence[str], reserved: dict[str, str]) -> list[Task]:
    """`reserved` maps the names of files that must stay untouched to what they are."""
    owners = {_folded(name): owner for name, owner in reserved.items()}
    tasks = []
    for ordinal, entry in enumerate(listed.entries, 1):
        task = Task(entry.row, _name(entry, ordinal), entry.carried)
        tasks.append(task)
        try:
            if entry.error:
                raise entry.error
            task.parameters = parse_design({"name": task.name} | entry.parameters)
            model = checked_model(task.parameters)
            task.name = model.name
            files = [
                f"{model.name}{member}{FORMATS[name].ending}" for name in formats for member in subjects(model, name)
            ]
            claims = [_folded(name) for name in (f"{model.name}/", *files)]
            if taken := [owners[claim] for claim in claims if claim in owners]:
                raise refuse(
                    "name", model.name, f"it clashes with {taken[0]} (letter case does not count); choose another name"
                )
        except GearError as error:
            task.fail(str(error), listed.heading_of(error))
            continue
        owners |= dict.fromkeys(claims, f"row {entry.row}")
        sheets = sheets_of(model)
        task.dimensions, task.warnings = main_dimensions(sheets), sheets.warnings + format_warnings(model, formats)
    return tasks
