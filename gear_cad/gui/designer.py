"""The designer: parameters and load on one side; picture, limits, rating, dimensions and warnings on the other."""

from collections.abc import Callable, Mapping
from concurrent.futures import Future
from pathlib import Path
from typing import Any, cast

from gear_cad.api.safety import Safety
from gear_cad.batch.pool import Message
from gear_cad.core.errors import GearError
from gear_cad.core.files import write_whole
from gear_cad.core.parsing import UNIT_SYSTEMS
from gear_cad.core.remarks import in_units
from gear_cad.export.formats import format_warnings
from gear_cad.inputs.design_file import design_text, read_design
from gear_cad.model.assembly import Assembly
from gear_cad.model.registry import parse_design, solve
from gear_cad.model.sheets import sheets_of

from .contact_tab import ContactTab
from .dialogs import DESIGN_FILTER, ask_export
from .exporting import Exporter, in_process
from .field import history_step
from .form import FormState, ParameterForm
from .history import History
from .limit_map import LimitMap
from .load_form import LoadForm, LoadState
from .making_tab import MakingTab
from .picture import Picture
from .qt import QtCore, QtGui, QtWidgets
from .rating_tab import RatingTab
from .results import Results
from .safety_bar import SafetyBar
from .solid_picture import SolidPicture
from .tools_menu import Held, ToolsMenu

_STYLES = {"error": "#fde2e2", "warning": "#fff3cd", "news": "#e3f2e3"}
_HORIZONTAL, _VERTICAL = QtCore.Qt.Orientation.Horizontal, QtCore.Qt.Orientation.Vertical
# For two members; each further one needs a column.
_FORM_WIDTH, _COLUMN_WIDTH = 380, 100
_TAB_FRAME = 8
_LEAST_LIST_WIDTH = 56
_NARROW, _LOW = 760, 560


class Designer(QtWidgets.QWidget):
    """`assembly` is the design in the fields, or None while one of them is wrong."""

    def __init__(self, design: Mapping[str, Any], exporter: Exporter = in_process) -> None:
        super().__init__()
        self.assembly: Assembly | None = None
        self._design: Mapping[str, Any] = {}
        self.edited, self._exporter, self._mood = False, exporter, ""
        self.form, self.picture, self.results = ParameterForm(self._edited), Picture(), Results()
        self.solid_picture, self._pictures = SolidPicture(), QtWidgets.QStackedWidget()
        self.limit_map, self.tabs, self.message = (
            LimitMap(self._pick_shifts),
            QtWidgets.QTabWidget(),
            QtWidgets.QLabel(),
        )
        self.load_form, self.forms = LoadForm(self._load_edited), QtWidgets.QTabWidget()
        self.rating, self.making = RatingTab(), MakingTab()
        self.tools = ToolsMenu(self, self._held, self._adopt)
        self.safety = SafetyBar(self._take_safety, lambda: self.tabs.setCurrentWidget(self.rating))
        self.contact = ContactTab(lambda: self.load, self._adopt)
        self.kind, self.units, self.roll = QtWidgets.QComboBox(), QtWidgets.QComboBox(), QtWidgets.QSlider(_HORIZONTAL)
        self.buttons: dict[str, QtWidgets.QToolButton] = {}
        self._export: Future[Message] | None = None
        self._export_warnings: list[str] = []
        self._export_note = ""
        self._poll = QtCore.QTimer(self)
        self._poll.timeout.connect(self._check_export)
        self._lay_out()
        self.set_design(design)

    @property
    def load(self) -> Mapping[str, Any]:
        """The [load] table. Raises the error of a field whose text is no value."""
        return self.load_form.table()

    @load.setter
    def load(self, table: Mapping[str, Any]) -> None:
        self.load_form.set_table(table)
        self._follow_load()
        self._forget()

    def _button(self, row: QtWidgets.QHBoxLayout, text: str, action: Callable[[], object]) -> None:
        self.buttons[text] = button = QtWidgets.QToolButton()
        button.setText(text)
        button.clicked.connect(lambda *_: action())
        row.addWidget(button)

    def _lay_out(self) -> None:
        self.kind.addItems(list(self.form.layouts))
        self.kind.activated.connect(lambda *_: self._switch_kind())
        self.units.addItems(list(UNIT_SYSTEMS))
        self.units.currentTextChanged.connect(lambda *_: self._switch_units())
        top = QtWidgets.QHBoxLayout()
        # In a narrow task panel the buttons go first.
        self.kind.setMinimumWidth(_LEAST_LIST_WIDTH)
        self.kind.view().setMinimumWidth(self.kind.sizeHint().width())
        top.setSpacing(3)
        top.addWidget(self.kind)
        top.addWidget(self.units)
        top.addStretch()
        self._add_history_buttons(top)
        self._button(top, "Tools", lambda: None)
        self.buttons["Tools"].setMenu(self.tools)
        self.buttons["Tools"].setPopupMode(QtWidgets.QToolButton.ToolButtonPopupMode.InstantPopup)
        for text, action in (("Open", self._ask_open), ("Save", self.ask_save), ("Export", self._ask_export)):
            self._button(top, text, action)
        self.tabs.addTab(self._picture_page(), "Picture")
        self.tabs.addTab(self.limit_map, "Shift limits")
        self.tabs.addTab(self.rating, "Rating")
        self.tabs.addTab(self.contact, "Contact")
        self.forms.addTab(self.form, "Design")
        self.forms.addTab(self.load_form, "Load")
        self.forms.addTab(self.making, "Making")
        # Side by side, the two rows of tabs must not keep the window from becoming narrow.
        self.forms.setMinimumWidth(self.form.minimumSizeHint().width())
        self._shown, self._halves = QtWidgets.QSplitter(_VERTICAL), QtWidgets.QSplitter(_HORIZONTAL)
        for splitter, first, second in (
            (self._shown, self.tabs, self.results),
            (self._halves, self.forms, self._shown),
        ):
            splitter.addWidget(first)
            splitter.addWidget(second)
            splitter.setChildrenCollapsible(False)
        self._shown.setSizes([640, 320])
        # The form keeps its width when the window changes.
        self._halves.setStretchFactor(1, 1)
        self._most_members = 2
        self._divide()
        self.message.setWordWrap(True)
        self.message.setTextFormat(QtCore.Qt.TextFormat.PlainText)
        self._whole = whole = QtWidgets.QVBoxLayout(self)
        whole.addLayout(top)
        whole.addWidget(self.safety)
        whole.addWidget(self._halves, 1)
        whole.addWidget(self.message)

    def _add_history_buttons(self, row: QtWidgets.QHBoxLayout) -> None:
        icons, keys = QtWidgets.QStyle.StandardPixmap, QtGui.QKeySequence.StandardKey
        for text, action, icon, key in (
            ("Undo", self.undo, icons.SP_ArrowBack, keys.Undo),
            ("Redo", self.redo, icons.SP_ArrowForward, keys.Redo),
        ):
            self._button(row, text, action)
            self.buttons[text].setIcon(self.style().standardIcon(icon))
            self.buttons[text].setToolTip(f"{text} ({QtGui.QKeySequence(key).toString()})")

    def _divide(self) -> None:
        form = _FORM_WIDTH + (self._most_members - 2) * _COLUMN_WIDTH
        form = max(form, self.form.needed_width() + _TAB_FRAME)
        if self._halves.orientation() == _HORIZONTAL:
            self._halves.setSizes([form, max(sum(self._halves.sizes()) - form, 1)])

    def showEvent(self, event: QtGui.QShowEvent) -> None:
        if not event.spontaneous():
            self._divide()

    def _picture_page(self) -> QtWidgets.QWidget:
        page, row = QtWidgets.QWidget(), QtWidgets.QHBoxLayout()
        self._button(row, "Whole", lambda: self._look_at("whole"))
        self._button(row, "Teeth", lambda: self._look_at("teeth"))
        row.addWidget(QtWidgets.QLabel("  Roll"))
        row.addWidget(self.roll)
        self.roll.setRange(-200, 200)
        for picture in (self.picture, self.solid_picture):
            self.roll.valueChanged.connect(lambda value, picture=picture: picture.roll(value / 100))
            self._pictures.addWidget(picture)
        column = QtWidgets.QVBoxLayout(page)
        column.setContentsMargins(2, 2, 2, 2)
        column.addWidget(self._pictures, 1)
        column.addLayout(row)
        return page

    def _look_at(self, what: str) -> None:
        self.picture.look_at(what)
        self.solid_picture.look_at(what)

    def _show_picture(self) -> None:
        if self.assembly is not None:
            self._pictures.setCurrentWidget(self.picture if self.assembly.placed_sections() else self.solid_picture)
        shown = self.picture if self._pictures.currentWidget() is self.picture else self.solid_picture
        shown.show_assembly(self.assembly)

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        """In a narrow task panel the halves stack. There and in a low one, the table becomes a tab."""
        narrow = self.width() < _NARROW
        if narrow != (self._halves.orientation() == _VERTICAL):
            self._stack(narrow)
        tight = narrow or self.height() < _LOW
        if tight and self.tabs.indexOf(self.results) < 0:
            self.tabs.addTab(self.results, "Dimensions")
        elif not tight and self.tabs.indexOf(self.results) >= 0:
            self._shown.addWidget(self.results)
            self.results.show()
            self._shown.setSizes([640, 320])

    def _stack(self, narrow: bool) -> None:
        # A task panel scrolls, and a message at its foot would be out of sight.
        self._whole.removeWidget(self.message)
        if narrow:
            self._halves.setOrientation(_VERTICAL)
            self._whole.insertWidget(1, self.message)
            self._halves.setSizes([500, 500])
        else:
            self._halves.setOrientation(_HORIZONTAL)
            self._whole.insertWidget(3, self.message)
            self._divide()

    def set_design(self, design: Mapping[str, Any]) -> None:
        self.form.set_design(design)
        self.kind.setCurrentText(self.form.title)
        self.edited = False
        self.refresh()
        self._divide()
        self._forget()

    def _edited(self) -> None:
        self.refresh()
        self._record(self.form.entry)

    def _load_edited(self) -> None:
        self._follow_load()
        self._record(self.load_form.entry)

    def _state(self) -> tuple[FormState, LoadState]:
        return self.form.state(), self.load_form.state()

    def _forget(self) -> None:
        self._history = History(self._state())
        self._offer_history()

    def _record(self, entry: object) -> None:
        self.edited = True
        self._history.record(self._state(), entry)
        self._offer_history()

    def _offer_history(self) -> None:
        self.buttons["Undo"].setEnabled(self._history.can_undo)
        self.buttons["Redo"].setEnabled(self._history.can_redo)

    def undo(self) -> None:
        self._step(-1)

    def redo(self) -> None:
        self._step(1)

    def _step(self, by: int) -> None:
        if state := self._history.step(by):
            title = self.form.title
            self.form.restore(state[0])
            self.load_form.restore(state[1])
            self.edited = True
            self.refresh()
            self._follow_layout(title)
            self._offer_history()

    def _follow_layout(self, former: str) -> None:
        if self.form.title != former:
            self.kind.setCurrentText(self.form.title)
            self._divide()
            self._look_at("whole")

    def event(self, event: QtCore.QEvent) -> bool:
        """In a task panel, FreeCAD would take the keys of undo for its document."""
        if event.type() == QtCore.QEvent.Type.ShortcutOverride and history_step(cast(QtGui.QKeyEvent, event)):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        if by := history_step(event):
            self._step(by)
        else:
            super().keyPressEvent(event)

    def _held(self) -> Held:
        return Held(self._design if self.assembly else None, lambda: self.load, self.units.currentText())

    def _follow_load(self) -> None:
        """What is wrong with the load is told in the safety bar, and leaves the design alone."""
        units = self.units.currentText()
        try:
            table = self.load
        except GearError as error:
            self.safety.refuse(error)
            self.contact.show_design(None, units)
            return
        self.safety.rate(self.assembly, table, units)
        self.contact.show_design(self._design if self.assembly else None, units)

    def _take_safety(self, safety: Safety) -> None:
        self.load_form.mark(safety.obstacle)
        self.rating.show_safety(safety, self.assembly.roles if self.assembly else (), self.units.currentText())

    def _switch_kind(self) -> None:
        self.form.switch_to(self.kind.currentText())
        self._edited()
        self._divide()
        self._look_at("whole")

    def _switch_units(self) -> None:
        self.form.show_in(self.units.currentText())
        self.load_form.show_in(self.units.currentText())
        self.making.show_in(self.units.currentText())
        self.refresh()

    def _pick_shifts(self, pinion: float, wheel: float) -> None:
        first, second = self.form.fields["shift"][:2]
        first.set(pinion)
        second.set("auto" if self.form.fields["center_distance"][0].value else wheel)
        self._edited()

    def _adopt(self, design: Mapping[str, Any], news: str) -> None:
        """Without a `design`, the news is why there is none."""
        if design:
            title = self.form.title
            self.form.set_design(design)
            self._edited()
            self._follow_layout(title)
        doubts = self.message.text().splitlines()
        self.say("news" if design and not doubts else "warning", [news, *doubts])

    def refresh(self) -> None:
        units, problem = self.units.currentText(), None
        try:
            self._design = design = self.form.design()
            self.limit_map.show_design(design, units)
            self.assembly = solve(parse_design(design))
        except GearError as error:
            self.assembly, problem = None, error
            self.say("error", [str(error)])
        else:
            sheets = sheets_of(self.assembly)
            if len(self.assembly.roles) > self._most_members:
                self._most_members = len(self.assembly.roles)
                self._divide()
            self.results.show_sheets(sheets, self.assembly.roles, units)
            self.say("warning", [in_units(text, units) for text in sheets.warnings])
        self.form.mark(problem)
        self.form.hint_shifts()
        self._show_picture()
        self.load_form.set_members(self.form.member_titles())
        self._follow_load()
        self.results.setEnabled(problem is None)
        self.buttons["Export"].setEnabled(problem is None and self._export is None)

    def say(self, mood: str, lines: list[str]) -> None:
        if mood != self._mood:
            self._mood = mood
            self.message.setStyleSheet(f"background: {_STYLES[mood]}; color: black; padding: 6px; border-radius: 3px;")
        self.message.setText("\n".join(lines))
        self.message.setVisible(bool(lines))

    def open(self, path: Path) -> None:
        try:
            file = read_design(path)
            self.set_design(file.parameters)
        except GearError as error:
            self.say("error", [str(error)])
            return
        self.load = file.load
        if file.warnings and self.assembly:
            self.say("warning", file.warnings)

    def save(self, path: Path) -> bool:
        """A design that cannot be built is saved too: it is still the user's work."""
        try:
            write_whole({path: design_text(self.form.design(), self.load).encode()})
        except GearError as error:
            self.say("error", [f"Not saved. {error}"])
            return False
        self.edited = False
        return True

    def export(self, path: Path, format: str) -> None:
        if self.assembly is None:
            return
        try:
            options = self.making.options(format, self.units.currentText())
        except GearError as error:
            self.forms.setCurrentWidget(self.making)
            self.say("error", [f"Not exported. {error}"])
            return
        self._export_warnings = format_warnings(self.assembly, [format])
        self._export_note = options.making.note and f", with {options.making.note}"
        self._export = self._exporter(
            {"parameters": self.form.design(), "formats": [format], "file": str(path), "options": options.arguments}
        )
        self.buttons["Export"].setEnabled(False)
        self.say("news", [f"Writing {path.name} ..."])
        self._poll.start(50)

    def _check_export(self) -> None:
        if self._export is None or not self._export.done():
            return
        answer, self._export = self._export.result(), None
        self._poll.stop()
        self.buttons["Export"].setEnabled(self.assembly is not None)
        if "error" in answer:
            self.say("error", [answer["error"]])
        else:
            written = ", ".join(name for names in answer["files"].values() for name in names)
            self.say(
                "warning" if self._export_warnings else "news",
                [f"Wrote {written}{self._export_note}", *self._export_warnings],
            )

    def _ask_open(self) -> None:
        if self.may_discard() and (
            name := QtWidgets.QFileDialog.getOpenFileName(self, "Open a design", "", DESIGN_FILTER)[0]
        ):
            self.open(Path(name))

    def ask_save(self) -> bool:
        suggested = f"{self.assembly.name if self.assembly else 'gear'}.toml"
        name = QtWidgets.QFileDialog.getSaveFileName(self, "Save the design", suggested, DESIGN_FILTER)[0]
        return bool(name) and self.save(Path(name if Path(name).suffix else f"{name}.toml"))

    def _ask_export(self) -> None:
        if self.assembly and (choice := ask_export(self, self.assembly)):
            self.export(*choice)

    def may_discard(self) -> bool:
        if not self.edited:
            return True
        button = QtWidgets.QMessageBox.StandardButton
        choice = QtWidgets.QMessageBox.question(
            self, "gear-cad", "Save the changes to this design?", button.Save | button.Discard | button.Cancel
        )
        return self.ask_save() if choice == button.Save else choice == button.Discard

    def closeEvent(self, event: QtGui.QCloseEvent) -> None:
        event.setAccepted(not self.isWindow() or self.may_discard())
