"""A list whose rows are painted on demand, so that its length costs nothing."""

from collections.abc import Callable, Sequence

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
Index = QModelIndex | QPersistentModelIndex


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: "PaintedList") -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(100, self._view.row_height)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        c, box, current = colors(), QRectF(option.rect), index.row() == self._view.row
        painter.save()
        if current or option.state & QStyle.StateFlag.State_MouseOver:
            draw_pill(painter, box.adjusted(0, 1, 0, -1), c.accent_soft if current else c.raised, 8)
        self._view.paint_row(painter, box, index.row())
        painter.restore()


class PaintedList(QListView):
    """It leaves the keyboard to the window, unless it is given a focus policy."""

    def __init__(self, row_height: int, paint_row: PaintRow) -> None:
        super().__init__()
        self.row_height, self.paint_row = row_height, paint_row
        self._model = QStringListModel(self)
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

    def add_names(self, names: Sequence[str]) -> None:
        first = self._model.rowCount()
        self._model.insertRows(first, len(names))
        for row, name in enumerate(names, first):
            self._model.setData(self._model.index(row), name)

    @property
    def row(self) -> int:
        """The current row, or -1."""
        return self.currentIndex().row()

    def select(self, row: int) -> None:
        self.setCurrentIndex(self._model.index(row))
        self.viewport().update()
