"""Check every row of a list, and see that no two of them write the same file."""

import unicodedata
from collections.abc import Sequence
from contextlib import suppress

from gear_cad.core.errors import GearError, refuse
from gear_cad.core.remarks import in_units
from gear_cad.export.formats import FORMATS, check_formats, format_warnings, subjects
from gear_cad.inputs.entries import Entry
from gear_cad.inputs.parameter_list import ParameterList, Progress
from gear_cad.model.assembly import Assembly
from gear_cad.model.options import Options
from gear_cad.model.registry import all_parameters, parse_design, solve
from gear_cad.model.sheets import sheets_of

from .comparison import disagreements
from .rating import load_of, rate_row
from .summary import main_dimensions
from .task import Task


def _folded(name: str) -> str:
    """As a file system that ignores case and composition sees it."""
    return unicodedata.normalize("NFC", name).casefold()


def _numbered(entry: Entry) -> str:
    teeth = entry.parameters.get("teeth")
    word = "spline" if "designation" in entry.parameters else "gear"
    if isinstance(teeth, tuple):
        word = "pair" if len(teeth) == 2 else "set"
    return f"{word}_{entry.ordinal}"


def _name(entry: Entry) -> str:
    for value in (entry.parameters.get("name"), entry.parameters.get("part_number")):
        with suppress(GearError):
            if isinstance(value, str):
                return str(all_parameters()["name"].parse(value))
    return _numbered(entry)


class _Planner:
    """`reserved` maps the names of files that must stay untouched to what they are."""

    def __init__(self, formats: Sequence[str], reserved: dict[str, str], units: str) -> None:
        self._formats, self._units = formats, units
        self._owners = {_folded(name): owner for name, owner in reserved.items()}

    def check(self, task: Task, entry: Entry) -> None:
        if entry.error:
            raise entry.error
        task.parameters = parse_design({"name": task.name} | entry.parameters)
        assembly = solve(task.parameters)
        check_formats(assembly, self._formats, Options())
        if entry.borrowed_name and assembly.name != _numbered(entry) and (owner := self._owner(assembly)):
            task.parameters["name"] = _numbered(entry)
            task.warnings.append(f"{assembly.name!r} clashes with {owner}, so it is numbered; add a column of names")
            assembly = solve(task.parameters)
        task.name = assembly.name
        if owner := self._owner(assembly):
            raise refuse(
                "name", assembly.name, f"it clashes with {owner} (letter case does not count); choose another name"
            )
        self._owners |= dict.fromkeys(self._claims(assembly), f"row {entry.row}")
        sheets = sheets_of(assembly)
        task.dimensions = main_dimensions(sheets)
        task.warnings += sheets.warnings + format_warnings(assembly, self._formats) + disagreements(entry, sheets)
        task.load = load_of(entry, len(assembly.members))
        task.rating, doubts = rate_row(entry, assembly, self._units)
        task.warnings += doubts

    def _claims(self, assembly: Assembly) -> list[str]:
        files = [
            f"{assembly.name}{member}{FORMATS[name].ending}"
            for name in self._formats
            for member in subjects(assembly, name)
        ]
        return [_folded(name) for name in (f"{assembly.name}/", *files)]

    def _owner(self, assembly: Assembly) -> str | None:
        return next((self._owners[claim] for claim in self._claims(assembly) if claim in self._owners), None)


def plan(
    listed: ParameterList, formats: Sequence[str], reserved: dict[str, str], units: str, progress: Progress | None
) -> list[Task]:
    planner = _Planner(formats, reserved, units)
    tasks = []
    for entry in listed.entries:
        task = Task(entry.row, _name(entry), entry.carried, warnings=list(entry.warnings))
        try:
            planner.check(task, entry)
        except GearError as error:
            task.fail(str(error), listed.heading_of(error))
        task.warnings = [in_units(text, units) for text in task.warnings]
        tasks.append(task)
        if progress:
            progress(len(tasks), len(listed.entries))
    return tasks
