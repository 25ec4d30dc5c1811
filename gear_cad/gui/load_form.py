"""The window's load: a field for each key of the [load] table, the usual ones first."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from gear_cad.analysis.load import LOAD, LOAD_FACTORS
from gear_cad.api.safety import NEW_LOAD
from gear_cad.core.errors import GearError
from gear_cad.core.parameter import Parameter, one_or_each

from .field import Content, Field
from .field_grid import FieldGrid
from .qt import QtWidgets

_USUAL = ("torque", "power", "speed", "material", "hardness", "application_factor")
_GROUP_TITLES = {"Load": "Life and duty", "Material": "More of the material"}
_RIVALS = {"torque": "power", "power": "torque"}
_HINTS = {
    **dict.fromkeys(("torque", "power", "speed", "bearing_span", "shaft_diameter"), ""),
    **dict.fromkeys(("elastic_modulus", "yield_strength"), "auto"),
    "hardness": "HRC, HV, HBW",
}
_COMPUTED = tuple(name for name in LOAD_FACTORS if name != "application_factor")
# The longest material would widen every column past a task panel.
_LEAST_WIDTH = 56


class LoadState(NamedTuple):
    members: list[str]
    typed: frozenset[str]
    contents: dict[Field, Content]


class LoadForm(FieldGrid):
    """What an opened table has stays as it was written until its field is edited, even a key that is unknown."""

    def __init__(self, changed: Callable[[], None]) -> None:
        super().__init__()
        self._changed = changed
        self._members: list[str] = []
        self._opened: dict[str, Any] = {}
        self._typed: set[str] = set()
        groups = {"Usual": [LOAD[name] for name in _USUAL]}
        for each in LOAD.values():
            if each.name not in _USUAL:
                groups.setdefault(_GROUP_TITLES.get(each.group, each.group), []).append(each)
        self._lay_out(groups, ["Usual"])
        for name, fields in self.fields.items():
            self._labels[name][0].setToolTip(f"<p>{LOAD[name].help}</p>")
            self._labels[name][0].setWordWrap(True)
            for field in fields:
                field.hint(_HINTS.get(name))
                if isinstance(field.widget, QtWidgets.QComboBox):
                    _narrow(field.widget)
        self.set_table({})

    def member_titles(self) -> list[str]:
        return self._members

    def _is_apiece(self, parameter: Parameter) -> bool:
        return parameter.scope == "each"

    def _active(self, name: str) -> list[bool]:
        return [index < len(self._members) for index in range(len(self.fields[name]))]

    def set_members(self, titles: list[str]) -> None:
        if titles == self._members:
            return
        # A value for each of the former members no longer fits, so what the fields show counts.
        for name, value in self._opened.items():
            if name in self.fields and isinstance(value, list | tuple) and len(value) == len(self._members):
                self._typed.add(name)
        self._members = titles
        self._show_rows()

    def set_table(self, table: Mapping[str, Any]) -> None:
        self._opened, self._typed = dict(table), set()
        for name, fields in self.fields.items():
            value = (table or NEW_LOAD).get(name)
            items = list(value) if isinstance(value, list | tuple) else [value]
            if len(items) == 1:
                items *= len(fields)
            for index, field in enumerate(fields):
                field.take(items[index] if index < len(items) else None)
            if name in table:
                self._unfold(name)
        self._hint_factors()

    def state(self) -> LoadState:
        return LoadState(self._members, frozenset(self._typed), self._contents())

    def restore(self, state: LoadState) -> None:
        """One that was taken since the table was set."""
        self._members, self._typed = state.members, set(state.typed)
        self._restore(state.contents)
        self._hint_factors()

    def table(self) -> dict[str, Any]:
        """Empty while no load is given. Raises the error of a field whose typed text is no value."""
        typed = {name: self._value(name) for name in LOAD if name in self._typed}
        table = {name: value for name, value in (self._opened | typed).items() if value is not None}
        if self._opened:
            return table
        return table and NEW_LOAD | table

    def _value(self, name: str) -> Any:
        values = []
        for member, field in enumerate(self.fields[name][: len(self._members)]):
            if field.error:
                raise GearError(str(field.error), name, member)
            values.append(field.value)
        value = one_or_each(values)
        # A check box or a list cannot be emptied, and a planetary set refuses some keys whatever their value.
        is_unset = LOAD[name].value_type in ("switch", "choice") and name not in NEW_LOAD
        return None if is_unset and set(values) <= {None, LOAD[name].default} else value

    def _edited(self, field: Field) -> None:
        name = field.parameter.name
        self._typed.add(name)
        if name in _RIVALS and field.value is not None:
            self.fields[_RIVALS[name]][0].set(None)
            self._typed.add(_RIVALS[name])
        shown, hidden = self.fields[name][: len(self._members)], self.fields[name][len(self._members) :]
        if name == "material":
            for other in shown:
                other.set(other.value or field.value)
        # One value for all stays so when the design gains a member.
        for other in hidden:
            other.set(field.value if len({each.value for each in shown}) == 1 else None)
        self._hint_factors()
        self._changed()

    def _hint_factors(self) -> None:
        is_auto = self.fields["load_factors"][0].value == "auto"
        for name in _COMPUTED:
            self.fields[name][0].hint("auto" if is_auto else None)


def _narrow(choices: QtWidgets.QComboBox) -> None:
    """Its open list stays as wide as its words."""
    choices.view().setMinimumWidth(choices.sizeHint().width())
    choices.setMinimumWidth(_LEAST_WIDTH)
    choices.setSizePolicy(QtWidgets.QSizePolicy.Policy.Ignored, QtWidgets.QSizePolicy.Policy.Fixed)
