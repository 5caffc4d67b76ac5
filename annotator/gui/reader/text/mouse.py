"""Selecting words by dragging or with Shift, the context menu, and zooming with the wheel."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QContextMenuEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QMenu

from annotator.gui.commands.actions import Command
from annotator.gui.commands.menus import popup_menu
from annotator.gui.reader.text.pane import TextPane

_NOTCH = 120


class Mouse(QObject):
    """A plain click and the pointer's moves are left to the view."""

    def __init__(self, pane: TextPane, menu: Sequence[Command]) -> None:
        super().__init__(pane)
        self._pane, self._menu, self._wheel = pane, menu, 0
        self._dragging = False
        pane.view.viewport().installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QWheelEvent):
            return self._zoom(event)
        if isinstance(event, QContextMenuEvent):
            menu = QMenu(self._pane)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            popup_menu(menu, self._menu).popup(event.globalPos())
            return True
        return isinstance(event, QMouseEvent) and self._select(event)

    def _zoom(self, event: QWheelEvent) -> bool:
        if not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            return False
        self._wheel += event.angleDelta().y()
        if steps := int(self._wheel / _NOTCH):
            self._wheel = 0
            self._pane.preferences.zoom(steps)
        return True

    def _select(self, event: QMouseEvent) -> bool:
        pane, held = self._pane, bool(event.buttons() & Qt.MouseButton.LeftButton)
        if event.type() == QEvent.Type.MouseMove and not held:
            return False
        start = pane.view.word_at(event.position())
        if event.type() == QEvent.Type.MouseButtonPress:
            self._dragging = held and start >= 0
            if event.button() == Qt.MouseButton.RightButton:
                return bool(pane.selection)  # which stays, for the menu
            if not event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                if start < 0 and pane.selection:
                    pane.select(pane.view.current, reveal=False)
                return False
        elif event.type() != QEvent.Type.MouseMove or not self._dragging:
            return False
        if start >= 0 and start != pane.view.current:
            pane.extend(start, reveal=False)
        return True
