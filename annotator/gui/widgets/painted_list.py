"""A list whose rows are painted on demand, so that its length costs nothing."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRectF, QSize, QStringListModel, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QAbstractItemView,
    QListView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from annotator.gui.widgets.basic import draw_pill, fade_when_idle
from annotator.gui.widgets.theme import colors

PaintRow = Callable[[QPainter, QRectF, int], None]
NameRow = Callable[[int], str]
Index = QModelIndex | QPersistentModelIndex
_SPOKEN = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole)


def draw_row_backing(painter: QPainter, box: QRectF, current: bool) -> None:
    """Behind the current row, or one under the pointer."""
    c = colors()
    draw_pill(painter, box.adjusted(0, 1, 0, -1), c.accent_soft if current else c.raised, 8)


class _Names(QStringListModel):
    """Rows are named only when a screen reader asks."""

    def __init__(self, view: QListView, name_row: NameRow | None) -> None:
        super().__init__(view)
        self._name_row = name_row

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if self._name_row and role in _SPOKEN and index.isValid():
            return self._name_row(index.row())
        return super().data(index, role)


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: "PaintedList") -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(100, self._view.row_height)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        box, current = QRectF(option.rect), index.row() == self._view.row
        painter.save()
        if current or option.state & QStyle.StateFlag.State_MouseOver:
            draw_row_backing(painter, box, current)
        self._view.paint_row(painter, box, index.row())
        painter.restore()


class PaintedList(QListView):
    """It leaves the keyboard to the window, unless it is given a focus policy.

    A screen reader speaks what `name_row` gives, or else what `set_names` was given.
    """

    def __init__(
        self, row_height: int, paint_row: PaintRow, name_row: NameRow | None = None
    ) -> None:
        super().__init__()
        self.row_height, self.paint_row = row_height, paint_row
        self._model = _Names(self, name_row)
        self.setModel(self._model)
        self.setItemDelegate(_Delegate(self))
        self.setUniformItemSizes(True)
        self.setMouseTracking(True)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setProperty("role", "bare")
        fade_when_idle(self.verticalScrollBar())

    def set_names(self, names: Sequence[str]) -> None:
        """Give each row the text that a screen reader speaks."""
        self._model.setStringList(names)

    def set_count(self, count: int) -> None:
        self.set_names([""] * count)

    def add_rows(self, count: int) -> None:
        self._model.insertRows(self._model.rowCount(), count)

    @property
    def row(self) -> int:
        """The current row, or -1."""
        return self.currentIndex().row()

    def select(self, row: int) -> None:
        self.setCurrentIndex(self._model.index(row))
        self.viewport().update()
