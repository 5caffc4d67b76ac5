"""Lists with columns, for dialogs."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QLineEdit, QTreeWidget, QTreeWidgetItem

from annotator.gui.widgets.basic import RIGHT
from annotator.gui.widgets.theme import arabic_font

_MOVING = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


class Table(QTreeWidget):
    """Rows of plain text. One column takes the spare width; `arabic` ones use the text's font."""

    def __init__(
        self, headings: Sequence[str], stretch: int = 0, arabic: Sequence[int] = ()
    ) -> None:
        super().__init__()
        self._arabic, self._font = arabic, arabic_font(19)
        self.setHeaderLabels(headings)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.header().setStretchLastSection(False)
        self.header().setSectionsMovable(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(stretch, QHeaderView.ResizeMode.Stretch)
        for column in arabic:
            self.headerItem().setTextAlignment(column, RIGHT | Qt.AlignmentFlag.AlignVCenter)

    def add_row(self, *cells: str) -> QTreeWidgetItem:
        item = QTreeWidgetItem(cells)
        for column in self._arabic:
            item.setFont(column, self._font)
            item.setTextAlignment(column, RIGHT | Qt.AlignmentFlag.AlignVCenter)
        self.addTopLevelItem(item)
        return item

    @property
    def row(self) -> int:
        """The current row, or -1."""
        return self.currentIndex().row()

    def select(self, row: int) -> None:
        self.setCurrentIndex(self.model().index(row, 0))

    def steer_from(self, field: QLineEdit) -> None:
        """Let Up and Down move through the rows while the focus is in a search field."""
        field.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        pressed = isinstance(watched, QLineEdit) and event.type() == QEvent.Type.KeyPress
        if pressed and isinstance(event, QKeyEvent) and event.key() in _MOVING:
            QApplication.sendEvent(self, event)
            return True
        return super().eventFilter(watched, event)
