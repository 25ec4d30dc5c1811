"""The dimension table."""

from gear_cad.model.sheets import Sheets
from gear_cad.presentation.overview import Section, design_sections
from gear_cad.presentation.tables import figure_rows

from .qt import QtCore, QtWidgets, alignment

# The form already shows these, so the table starts with what a designer looks up.
_ECHOES = {
    "kind",
    "designation",
    "teeth",
    "module",
    "face_width",
    "pressure_angle",
    "addendum",
    "dedendum",
    "herringbone",
    "internal",
    "part_number",
    "material",
}
_WIDEST = "00000.00000"
_ROLE, _FLAG = QtCore.Qt.ItemDataRole, QtCore.Qt.AlignmentFlag
_RIGHT = alignment(_FLAG.AlignRight, _FLAG.AlignVCenter)


def _rows(section: Section, roles: tuple[str, ...], units: str, is_main: bool) -> list[list[str]]:
    """With a cell for each member. The main figures have no headings, so their labels say whose they are."""
    sheets = [{key: figure for key, figure in sheet.items() if key not in _ECHOES} for sheet in section.sheets]
    prefix = ""
    if not section.heads and is_main:
        prefix = f"{section.title.lower()}: "
    elif section.heads and section.heads != roles:
        # Each mesh stands under its first member.
        prefix = "mesh with next: "
    gaps = [""] * (len(roles) - len(sheets))
    return [[prefix + name, *values, *gaps, unit] for name, *values, unit in figure_rows(sheets, units)]


class Results(QtWidgets.QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self._heads: list[str] = []
        self.setEditTriggers(QtWidgets.QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setAlternatingRowColors(True)
        self._bold = self.font()
        self._bold.setBold(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)

    def show_sheets(self, sheets: Sheets, roles: tuple[str, ...], units: str) -> None:
        main, rest = design_sections("", roles, sheets)
        rows = [row for section in main for row in _rows(section, roles, units, is_main=True)]
        for section in rest:
            if own := _rows(section, roles, units, is_main=False):
                rows += [[section.title, *[""] * len(roles), ""], *own]
        heads = ["", *roles, ""]
        if heads != self._heads:
            self._set_heads(heads)
        self.setRowCount(len(rows))
        for number, row in enumerate(rows):
            if number >= len(self.rows) or row != self.rows[number]:
                self._show_row(number, row)
        self.rows = rows

    def _show_row(self, number: int, row: list[str]) -> None:
        shown = self.rows[number] if number < len(self.rows) else None
        for column, text in enumerate(row):
            if shown and shown[column] == text:
                continue
            may_be_cut = column == 0 or len(text) > len(_WIDEST)
            if not may_be_cut and (item := self.item(number, column)) and not item.toolTip():
                item.setText(text)
                continue
            item = QtWidgets.QTableWidgetItem(text)
            if may_be_cut:
                item.setToolTip(text)
            if column == 0 and not any(row[1:]):
                item.setFont(self._bold)
            if 0 < column < len(row) - 1:
                item.setData(_ROLE.TextAlignmentRole, _RIGHT)
            self.setItem(number, column, item)

    def _set_heads(self, heads: list[str]) -> None:
        self._heads, self.rows = heads, []
        self.setColumnCount(len(heads))
        self.setHorizontalHeaderLabels(heads)
        self.horizontalHeader().setVisible(len(heads) > 3)
        self.horizontalHeader().setSectionResizeMode(0, QtWidgets.QHeaderView.ResizeMode.Stretch)
        for column in range(1, len(heads)):
            self.setColumnWidth(
                column, self.fontMetrics().horizontalAdvance(_WIDEST if column < len(heads) - 1 else "1/in") + 10
            )
