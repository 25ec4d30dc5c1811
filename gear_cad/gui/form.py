"""All parameters as fields, in groups that fold, the common ones first."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from gear_cad.core.errors import GearError
from gear_cad.core.parameter import Parameter, one_or_each
from gear_cad.geometry.values import SIZES
from gear_cad.model.layout import Layout
from gear_cad.model.registry import all_layouts, all_parameters, layout_of, parse_design

from .field import Content, Field
from .field_grid import FieldGrid
from .qt import QtWidgets

# One value of these would mean something else, or be doubted.
_ALWAYS_APIECE = ("teeth", "shift")
_MOST_TEETH = 2000
_OPEN_AT_FIRST = ("Basic", "Pair")


class FormState(NamedTuple):
    title: str
    contents: dict[Field, Content]


class ParameterForm(FieldGrid):
    """`layouts` are those of every kind, by their titles; `title` is that of the one shown."""

    def __init__(self, changed: Callable[[], None]) -> None:
        super().__init__()
        self._changed = changed
        self.layouts = {layout.title: (kind, layout) for kind, layout in all_layouts()}
        self.title = next(iter(self.layouts))
        groups: dict[str, list[Parameter]] = {}
        for each in all_parameters().values():
            # What selects a kind or a layout has no field: the list of layouts stands for it.
            if any(layout.has(each.name) for _, layout in all_layouts()):
                groups.setdefault("Basic" if each.group == "Kind" else each.group, []).append(each)
        self._lay_out(groups, _OPEN_AT_FIRST)

    @property
    def _layout(self) -> Layout:
        return self.layouts[self.title][1]

    def member_titles(self) -> list[str]:
        return [role.title for role in self._layout.roles]

    def _is_apiece(self, parameter: Parameter) -> bool:
        declared = (kind.parameters.get(parameter.name) for kind, _ in self.layouts.values())
        return any(each and each.scope == "each" for each in declared)

    def _edited(self, field: Field) -> None:
        if field.parameter.name in SIZES and field.value is not None:
            for name in SIZES:
                if name != field.parameter.name:
                    self.fields[name][0].set(None)
        self._changed()

    def _active(self, name: str) -> list[bool]:
        """Which of the parameter's fields concern this layout."""
        members = self._layout.parameters
        fields = self.fields[name]
        columns = len(members) if fields[0].parameter.scope == "each" else 1
        return [index < columns and name in members[index] for index in range(len(fields))]

    def _declare(self, title: str) -> None:
        """A kind may have its own meaning, default and limits for a name."""
        self.title = title
        known = all_parameters() | self.layouts[title][0].parameters
        for name, fields in self.fields.items():
            self._labels[name][0].setToolTip(f"<p>{known[name].help}</p>")
            for field in fields:
                field.declare(known[name])

    def set_layout(self, title: str) -> None:
        self._declare(title)
        members = len(self._layout.roles)
        teeth, widths = self.fields["teeth"], self.fields["face_width"]
        for index in range(1, members):
            if teeth[index].value is None:
                teeth[index].set(min(3 * (teeth[0].value or 20), _MOST_TEETH))
            if widths[index].value is None and self.layouts[title][0].needs_no_name:
                widths[index].set(widths[0].value)
        self._show_rows()

    @property
    def _shares_values(self) -> bool:
        return self.layouts[self.title][0].needs_no_name

    def switch_to(self, title: str) -> None:
        """Gears and racks share the fields' values; a kind that must be named starts from its own design."""
        kind, layout = self.layouts[title]
        if kind.needs_no_name and self._shares_values:
            self.set_layout(title)
        else:
            self.set_design({**layout.start, **kind.selecting(layout)})

    def set_design(self, parameters: Mapping[str, Any]) -> None:
        design = parse_design(parameters)
        layout = layout_of(design)
        for name, fields in self.fields.items():
            value = design.get(name)
            items = value if isinstance(value, tuple) else (value,) * len(fields)
            if name == "teeth" and len(layout.roles) == 1:
                items = (value,)
            for index, field in enumerate(fields):
                field.set(items[index] if index < len(items) else None)
            if name in design and name != "name":
                self._unfold(name)
        self.set_layout(layout.title)

    def state(self) -> FormState:
        return FormState(self.title, self._contents())

    def restore(self, state: FormState) -> None:
        self._declare(state.title)
        self._restore(state.contents)

    def design(self) -> dict[str, Any]:
        """What the fields say. Raises the error of a field whose text is no value."""
        kind, layout = self.layouts[self.title]
        design = kind.selecting(layout)
        for name in dict.fromkeys(field.parameter.name for field in self._contents()):
            fields, values = self.fields[name], []
            for member, (field, active) in enumerate(zip(fields, self._active(name), strict=True)):
                if active and field.error:
                    raise GearError(str(field.error), name, member)
                values.append(field.value if active else None)
            values = values[: len(layout.roles) if fields[0].parameter.scope == "each" else 1]
            if any(value is not None for value in values):
                apiece = name in (*_ALWAYS_APIECE, *kind.one_value_for) and len(values) > 1
                design[name] = tuple(values) if apiece else one_or_each(values)
        return design

    def hint_shifts(self) -> None:
        """An empty shift is 0, unless another parameter decides it."""
        firsts = {field.parameter.name: self.fields[field.parameter.name][0].value for field in self._contents()}
        filled = {name: value for name, value in firsts.items() if value and self._layout.has(name)}
        follows = "shift" in self._layout.implied(filled)
        for field in self.fields["shift"]:
            if isinstance(field.widget, QtWidgets.QLineEdit):
                field.widget.setPlaceholderText("auto" if follows else "0")
