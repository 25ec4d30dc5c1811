"""One input for one parameter. It keeps the exact value, whatever units it is shown in."""

from collections.abc import Callable
from typing import Any, NamedTuple

from gear_cad.core.errors import GearError
from gear_cad.core.parameter import Parameter
from gear_cad.core.parsing import UNITS
from gear_cad.geometry.values import MODULES, SIZES

from .qt import QtGui, QtWidgets

_MARKED = "border: 2px solid #d01c1c; background: #fff0f0; color: black;"
_IN_INCHES = {"mm": "in", "N m": "lbf in", "kW": "hp", "MPa": "psi"}


def history_step(event: QtGui.QKeyEvent) -> int:
    """-1 for the keys of undo, 1 for those of redo, else 0."""
    keys = QtGui.QKeySequence.StandardKey
    return int(event.matches(keys.Redo)) - int(event.matches(keys.Undo))


class _Line(QtWidgets.QLineEdit):
    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        """Undo is the whole window's."""
        if history_step(event):
            event.ignore()
        else:
            super().keyPressEvent(event)


class Content(NamedTuple):
    """What a field holds; with an `error`, also the text that caused it."""

    value: Any
    error: GearError | None = None
    text: str = ""


EMPTY = Content(None)


class Field:
    """`entry` is the same object for all keystrokes until the user leaves the field."""

    def __init__(self, parameter: Parameter, changed: Callable[["Field"], None]) -> None:
        self.parameter = parameter
        self._changed = changed
        self._inch = False
        self._hint: str | None = None
        self._message: str | None = None
        self.content = EMPTY
        self.entry: object = None
        self.widget: QtWidgets.QCheckBox | QtWidgets.QComboBox | QtWidgets.QLineEdit
        if parameter.value_type == "switch":
            self.widget = QtWidgets.QCheckBox()
            self.widget.clicked.connect(lambda *_: self._entered())
        elif parameter.value_type == "choice":
            self.widget = QtWidgets.QComboBox()
            self.widget.activated.connect(lambda *_: self._entered())
            self.widget.currentTextChanged.connect(lambda *_: self._show_tip())
        else:
            self.widget = _Line()
            self._end_entry()
            self.widget.editingFinished.connect(self._end_entry)
            self.widget.setMinimumWidth(56)
            self.widget.textEdited.connect(lambda *_: self._entered())
        self.widget.setAccessibleName(parameter.name.replace("_", " "))
        self._show_declaration()

    def _end_entry(self) -> None:
        self.entry = object()

    @property
    def value(self) -> Any:
        return self.content.value

    @property
    def error(self) -> GearError | None:
        return self.content.error

    def _hold(self, value: Any) -> None:
        self.content = EMPTY if value is None else Content(value)

    def _refuse(self, error: GearError) -> None:
        text = self.widget.text() if isinstance(self.widget, QtWidgets.QLineEdit) else ""
        self.content = Content(self.value, error, text)

    def restore(self, content: Content) -> None:
        self.set(content.value)
        self.content = content
        if content.error and isinstance(self.widget, QtWidgets.QLineEdit):
            self.widget.setText(content.text)

    def declare(self, parameter: Parameter) -> None:
        if parameter is not self.parameter:
            self.parameter = parameter
            self._show_declaration()

    def _show_declaration(self) -> None:
        if isinstance(self.widget, QtWidgets.QComboBox):
            self.widget.clear()
            self.widget.addItems([*([] if self.parameter.default else [self._unset]), *self.parameter.choices])
        self.mark(None)
        if not self.error:
            self.set(self.value)

    @property
    def _unset(self) -> str:
        """What a list of choices calls giving none of them."""
        is_derived = "none" in self.parameter.choices or "Default" in self.parameter.help
        return "auto" if is_derived else "none"

    @property
    def _is_converted(self) -> bool:
        return self._inch and self.parameter.unit in _IN_INCHES and self.parameter.name not in MODULES

    @property
    def _scale(self) -> float:
        return UNITS[self.parameter.unit][self.unit] if self._is_converted else 1.0

    @property
    def unit(self) -> str:
        return _IN_INCHES[self.parameter.unit] if self._is_converted else self.parameter.unit.replace("deg", "°")

    def _typed(self) -> object:
        if isinstance(self.widget, QtWidgets.QCheckBox):
            return self.widget.isChecked()
        if isinstance(self.widget, QtWidgets.QComboBox):
            return self.widget.currentText()
        if self.parameter.value_type == "text":
            return self.widget.text()
        # A field holds one number, so a comma can only be a decimal mark.
        return self.widget.text().replace(",", ".")

    def _entered(self) -> None:
        try:
            self._hold(self.parameter.parse(self._typed(), self._scale))
        except GearError as error:
            self._refuse(error)
        self._changed(self)

    def set(self, value: Any) -> None:
        self._hold(value)
        default = self.parameter.default
        if isinstance(self.widget, QtWidgets.QCheckBox):
            self.widget.setChecked(default if value is None else value)
        elif isinstance(self.widget, QtWidgets.QComboBox):
            self.widget.setCurrentText(value or default or self._unset)
        else:
            self.widget.setText("" if value is None else self._text(value))
            self.widget.setPlaceholderText(self._placeholder)

    def take(self, given: object) -> None:
        """A value as a file has it, which may be wrong."""
        try:
            self.set(self.parameter.parse(given))
        except GearError as error:
            self.set(None)
            if isinstance(self.widget, QtWidgets.QLineEdit):
                self.widget.setText(str(given))
            self._refuse(error)

    def hint(self, text: str | None) -> None:
        """What the empty field shows in place of the default."""
        self._hint = text
        if isinstance(self.widget, QtWidgets.QLineEdit):
            self.widget.setPlaceholderText(self._placeholder)

    @property
    def _placeholder(self) -> str:
        if self._hint is not None:
            return self._hint
        if self.parameter.default is not None:
            return self._text(self.parameter.default)
        is_needed = (
            self.parameter.name in (*SIZES, "teeth", "face_width", "designation")
            and "Default" not in self.parameter.help
        )
        return "" if is_needed else "auto"

    def _text(self, value: Any) -> str:
        return f"{value / self._scale:.8g}" if isinstance(value, float) else str(value)

    def show_in(self, units: str) -> None:
        self._inch = units == "inch"
        if not self.error:
            self.set(self.value)

    def mark(self, message: str | None) -> None:
        self.marked = message is not None
        self.widget.setStyleSheet(_MARKED if self.marked else "")
        self._message = message
        self._show_tip()

    def _show_tip(self) -> None:
        text = self._message or self.parameter.help
        # A narrow column cuts a long choice short.
        if isinstance(self.widget, QtWidgets.QComboBox) and not self._message:
            text = f"{self.widget.currentText()}: {text}"
        self.widget.setToolTip(f"<p>{text.replace('&', '&amp;').replace('<', '&lt;')}</p>")
