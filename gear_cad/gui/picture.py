"""The section of a gear or a meshed pair: drag to pan, wheel to zoom, double-click to fit."""

import math

import numpy as np

from gear_cad.core.arrays import Array
from gear_cad.geometry.course import ROUND
from gear_cad.geometry.polylines import sketched
from gear_cad.geometry.segment import Contour
from gear_cad.model.assembly import Assembly
from gear_cad.model.section import GuideCircle, Section
from gear_cad.presentation.charts import MEMBER_COLORS, MEMBER_FILLS

from .qt import QtCore, QtGui, QtWidgets

ZOOM_STEP = 0.8  # for one notch of the wheel
_NEAREST, _FARTHEST = 0.02, 1e4  # half the view's diagonal, in modules


def polygon(points: Array) -> QtGui.QPolygonF:
    return QtGui.QPolygonF(
        [QtCore.QPointF(x, y) for x, y in zip(points.real.tolist(), points.imag.tolist(), strict=True)]
    )


def pen(color: str, width: float = 1.0, dashes: tuple[float, ...] = ()) -> QtGui.QPen:
    made = QtGui.QPen(QtGui.QColor(color), width)
    made.setCosmetic(True)
    if dashes:
        made.setDashPattern([float(dash) for dash in dashes])
    return made


def _repeated(one: QtGui.QPainterPath, count: int, pitch: float) -> QtGui.QPainterPath:
    """By halves, so in few steps."""
    if count == 1:
        return QtGui.QPainterPath(one)
    path = _repeated(one, count // 2, pitch)
    path.connectPath(QtGui.QTransform().rotateRadians(count // 2 * pitch).map(path))
    if count % 2:
        path.connectPath(QtGui.QTransform().rotateRadians((count - 1) * pitch).map(one))
    return path


def _contour_path(contour: Contour, tolerance: float) -> QtGui.QPainterPath:
    path = QtGui.QPainterPath()
    copies, rest = divmod(len(contour.links), len(contour.segments))
    if rest or copies == 1 or contour.course is not ROUND:
        path.addPolygon(polygon(sketched(contour, tolerance)))
    else:
        # One pitch, turned by Qt, is much quicker than handing over every point from Python.
        one, one_pitch = QtGui.QPainterPath(), contour.links[: len(contour.segments)]
        one.addPolygon(polygon(sketched(Contour(one_pitch, mirrors=contour.mirrors), tolerance)))
        path = _repeated(one, copies, contour.pitch)
    path.closeSubpath()
    return path


def _section_path(section: Section, tolerance: float) -> QtGui.QPainterPath:
    path = QtGui.QPainterPath()
    for contour in section.contours:
        path.addPath(_contour_path(contour, tolerance))
    return path


def _draw_section(painter: QtGui.QPainter, path: QtGui.QPainterPath, color: int) -> None:
    """The outline hides the filling's edge, so only it needs smoothing."""
    painter.setRenderHint(QtGui.QPainter.RenderHint.Antialiasing, False)
    painter.fillPath(path, QtGui.QColor(MEMBER_FILLS[color]))
    painter.setRenderHint(QtGui.QPainter.RenderHint.Antialiasing)
    painter.strokePath(path, pen(MEMBER_COLORS[color]))


class Picture(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.assembly: Assembly | None = None
        self.stale, self.turn = False, 0.0
        self.center, self.reach = 0j, 1 + 1j
        self._sections: list[Section] = []
        self._paths: list[QtGui.QPainterPath] = []
        self._tolerance, self._grip = math.inf, QtCore.QPoint()
        # The view follows the design until the user moves it.
        self._follows: str | None = "whole"
        self.setMinimumSize(240, 120)
        # It paints its whole area, so Qt need not paint what lies under it.
        self.setAttribute(QtCore.Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setCursor(QtCore.Qt.CursorShape.OpenHandCursor)
        self.setToolTip("Drag to pan, turn the wheel to zoom, double-click to fit")

    def show_assembly(self, assembly: Assembly | None) -> None:
        """Without an assembly the last good one stays, paled."""
        self.stale = assembly is None
        if assembly is not None:
            self._sections = [member.section() for member, _ in assembly.placed_sections()]
            self.assembly = assembly if self._sections else None
            self._tolerance = math.inf
            self.look_at(self._follows)
        self.update()

    def look_at(self, what: str | None) -> None:
        self._follows = what
        if self.assembly is not None and what == "teeth":
            self.center, half_size = self.assembly.close_up
            self.reach = half_size * (1 + 1j)
        elif self.assembly is not None and what == "whole":
            points = self._corners(self.assembly)
            low, high = complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())
            self.center, self.reach = (low + high) / 2, 0.53 * (high - low)
        self.update()

    def _corners(self, assembly: Assembly) -> Array:
        corners = []
        for section, (_, placement) in zip(self._sections, assembly.placed_sections(), strict=True):
            box = np.array(section.corners)
            # A round section's box does not turn with it.
            corners.append(box + placement.offset if section.turn_per_pitch else placement(box))
        return np.concatenate(corners)

    def roll(self, pitches: float) -> None:
        self.turn = pitches
        self.update()

    @property
    def _zoom(self) -> float:
        return min(self.width() / self.reach.real, self.height() / self.reach.imag) / 2

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        painter = QtGui.QPainter(self)
        painter.fillRect(self.rect(), QtCore.Qt.GlobalColor.white)
        if self.assembly is not None:
            painter.setRenderHint(QtGui.QPainter.RenderHint.Antialiasing)
            painter.setOpacity(0.3 if self.stale else 1.0)
            painter.translate(self.width() / 2, self.height() / 2)
            painter.scale(self._zoom, -self._zoom)
            painter.translate(-self.center.real, -self.center.imag)
            self._draw(painter, self.assembly)
        painter.end()

    def _draw(self, painter: QtGui.QPainter, assembly: Assembly) -> None:
        wanted = max(0.2 / self._zoom, 2e-5 * assembly.members[0].module)
        if self._tolerance > 2 * wanted:
            self._paths = [_section_path(section, wanted) for section in self._sections]
            self._tolerance = wanted
        turn = self.turn * self._sections[0].turn_per_pitch
        for index, (member, placement) in enumerate(assembly.placed_sections(turn)):
            color = assembly.members.index(member)
            painter.save()
            painter.translate(placement.offset.real, placement.offset.imag)
            painter.rotate(math.degrees(np.angle(placement.turn)))
            _draw_section(painter, self._paths[index], color)
            painter.setPen(pen("#666666", dashes=(12, 3, 2, 3)))
            for reference in (guide.shape for guide in self._sections[index].guides[:1]):
                if isinstance(reference, GuideCircle):
                    painter.drawEllipse(QtCore.QPointF(), reference.radius, reference.radius)
                else:
                    painter.drawPolyline(polygon(np.array(reference)))
            painter.restore()
        for mesh in assembly.meshes_at(turn):
            for line, style in zip(mesh.lines_of_action, (pen("#222222"), pen("#d01c1c", 2)), strict=True):
                painter.setPen(style)
                painter.drawPolyline(polygon(line))

    def wheelEvent(self, event: QtGui.QWheelEvent) -> None:
        if self.assembly is None:
            return
        position = event.position()
        from_middle = complex(position.x() - self.width() / 2, self.height() / 2 - position.y())
        under_cursor = self.center + from_middle / self._zoom
        notches = event.angleDelta().y() / 120
        size = abs(self.reach) / self.assembly.members[0].module
        factor = float(np.clip(ZOOM_STEP**notches, _NEAREST / size, _FARTHEST / size))
        self.center = under_cursor + (self.center - under_cursor) * factor
        self.reach *= factor
        self.look_at(None)
        event.accept()

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        self._grip = cursor(event)

    def mouseMoveEvent(self, event: QtGui.QMouseEvent) -> None:
        moved, self._grip = cursor(event) - self._grip, cursor(event)
        self.center -= complex(moved.x(), -moved.y()) / self._zoom
        self.look_at(None)

    def mouseDoubleClickEvent(self, event: QtGui.QMouseEvent) -> None:
        self.look_at("whole")


def cursor(event: QtGui.QMouseEvent) -> QtCore.QPoint:
    """Qt 5 has no position(), and Qt 6 deprecates pos()."""
    return event.position().toPoint() if hasattr(event, "position") else event.pos()
