"""Fields in rows, with a column for each member, in groups that fold."""

from collections.abc import Mapping, Sequence

from gear_cad.core.errors import GearError
from gear_cad.core.parameter import Parameter
from gear_cad.model.registry import all_layouts

from .field import EMPTY, Content, Field
from .qt import QtCore, QtWidgets

_WIDE = ("designation",)


class FieldGrid(QtWidgets.QScrollArea):
    """`fields` has for each name one field, or as many as the largest assembly has members.

    While an edit is being reported, `entry` is that of its field.
    """

    def __init__(self) -> None:
        super().__init__()
        self.fields: dict[str, list[Field]] = {}
        self._all_fields: list[Field] = []
        self.entry: object = None
        self._marked: list[Field] = []
        self._labels: dict[str, tuple[QtWidgets.QLabel, QtWidgets.QLabel]] = {}
        self._folds: dict[str, QtWidgets.QToolButton] = {}
        self._groups: dict[str, list[str]] = {}
        most_members = max(len(layout.roles) for _, layout in all_layouts())
        self._heads = [QtWidgets.QLabel() for _ in range(most_members)]
        self.setWidgetResizable(True)
        self.setFrameShape(QtWidgets.QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def member_titles(self) -> list[str]:
        raise NotImplementedError

    def _is_apiece(self, parameter: Parameter) -> bool:
        """Whether members can have their own values."""
        raise NotImplementedError

    def _active(self, name: str) -> list[bool]:
        """Which of the parameter's fields count at present."""
        raise NotImplementedError

    def _edited(self, field: Field) -> None:
        raise NotImplementedError

    def _entered(self, field: Field) -> None:
        self.entry = field.entry
        try:
            self._edited(field)
        finally:
            self.entry = None

    def _contents(self) -> dict[Field, Content]:
        """Of the fields that hold anything."""
        return {field: field.content for field in self._all_fields if field.content is not EMPTY}

    def _restore(self, contents: Mapping[Field, Content]) -> None:
        for name, fields in self.fields.items():
            for field in fields:
                content = contents.get(field, EMPTY)
                if field.content != content:
                    field.restore(content)
                    if content.value is not None:
                        self._unfold(name)
        self._show_rows()

    def _lay_out(self, groups: Mapping[str, Sequence[Parameter]], opened: Sequence[str]) -> None:
        page = QtWidgets.QWidget()
        self._grid = grid = QtWidgets.QGridLayout(page)
        grid.setVerticalSpacing(3)
        for column, head in enumerate(self._heads, 1):
            grid.addWidget(head, 0, column)
        for group, parameters in groups.items():
            self._groups[group] = [each.name for each in parameters]
            self._add_fold(grid, group, group in opened)
            for each in parameters:
                self._add_row(grid, each)
        grid.setRowStretch(grid.rowCount(), 1)
        self.setWidget(page)

    def _add_note(self, note: QtWidgets.QLabel) -> None:
        """Under the last row."""
        note.setWordWrap(True)
        note.setAlignment(QtCore.Qt.AlignmentFlag.AlignTop)
        note.setContentsMargins(0, 8, 0, 0)
        self._grid.addWidget(note, self._grid.rowCount() - 1, 0, 1, len(self._heads) + 2)

    def _add_fold(self, grid: QtWidgets.QGridLayout, group: str, is_open: bool) -> None:
        self._folds[group] = fold = QtWidgets.QToolButton()
        fold.setText(group)
        fold.setCheckable(True)
        fold.setChecked(is_open)
        fold.setToolButtonStyle(QtCore.Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        fold.setStyleSheet("QToolButton { border: none; font-weight: bold; }")
        fold.toggled.connect(lambda *_: self._show_rows())
        grid.addWidget(fold, grid.rowCount(), 0, 1, len(self._heads) + 2)

    def _add_row(self, grid: QtWidgets.QGridLayout, parameter: Parameter) -> None:
        row = grid.rowCount()
        count = len(self._heads) if self._is_apiece(parameter) else 1
        self.fields[parameter.name] = fields = [Field(parameter, self._entered) for _ in range(count)]
        self._all_fields += fields
        label = QtWidgets.QLabel(parameter.name.replace("_", " ").capitalize())
        unit = QtWidgets.QLabel(fields[0].unit)
        self._labels[parameter.name] = label, unit
        grid.addWidget(label, row, 0)
        span = len(self._heads) if parameter.name in _WIDE else 1
        for column, field in enumerate(fields, 1):
            grid.addWidget(field.widget, row, column, 1, span)
        grid.addWidget(unit, row, len(self._heads) + 1)

    def _show_rows(self) -> None:
        titles = self.member_titles()
        for index, head in enumerate(self._heads):
            head.setText(titles[index] if index < len(titles) else "")
            head.setVisible(index < len(titles) and len(titles) > 1)
        for group, names in self._groups.items():
            fold = self._folds[group]
            fold.setVisible(any(any(self._active(name)) for name in names))
            fold.setArrowType(QtCore.Qt.ArrowType.DownArrow if fold.isChecked() else QtCore.Qt.ArrowType.RightArrow)
            for name in names:
                shown = [active and fold.isChecked() for active in self._active(name)]
                for field, visible in zip(self.fields[name], shown, strict=True):
                    field.widget.setVisible(visible)
                for label in self._labels[name]:
                    label.setVisible(any(shown))

    def needed_width(self) -> int:
        """For the groups that are open."""
        page = self.widget()
        return page.minimumSizeHint().width() + self.verticalScrollBar().sizeHint().width() if page else 0

    def _unfold(self, name: str) -> None:
        self._folds[next(group for group, names in self._groups.items() if name in names)].setChecked(True)

    def show_in(self, units: str) -> None:
        for name, fields in self.fields.items():
            for field in fields:
                field.show_in(units)
            self._labels[name][1].setText(fields[0].unit)

    def mark(self, error: GearError | None) -> None:
        for field in self._marked:
            field.mark(None)
        self._marked = []
        if error and error.parameter in self.fields:
            fields = self.fields[error.parameter]
            is_apiece = error.member is not None and fields[0].parameter.scope == "each"
            self._marked = [fields[error.member or 0]] if is_apiece else fields
            self._unfold(error.parameter)
            for field in self._marked:
                field.mark(str(error))
