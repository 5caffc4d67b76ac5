"""Moving through the text with the keyboard, and zooming with the wheel."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QWheelEvent

from annotator.gui.language import tr
from annotator.store.records import Place

if TYPE_CHECKING:
    from annotator.gui.reader.page import ReaderPage

_CTRL, _SHIFT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier
_NOTCH = 120


def key_help() -> list[tuple[str, str]]:
    return [
        ("← / →", tr("Next or previous word")),
        ("↑ / ↓", tr("The word on the line above or below")),
        ("Space / PgDown / PgUp", tr("Turn the page")),
        ("Home / End", tr("Start or end of the text")),
        ("1–9", tr("Switch to another reading")),
        ("Esc", tr("Put the card away")),
    ]


class Keys(QObject):
    """These keys work while the text has the focus, and so are no shortcuts of the window."""

    def __init__(self, page: "ReaderPage") -> None:
        super().__init__(page)
        self._page, self._wheel = page, 0
        key = Qt.Key
        self._actions: dict[int, Callable[[], object]] = {
            key.Key_Left: partial(self._along, 1),
            key.Key_Right: partial(self._along, -1),
            key.Key_Down: partial(self._across, 1),
            key.Key_Up: partial(self._across, -1),
            key.Key_PageDown: partial(page.view.scroll_page, 1),
            key.Key_Space: partial(page.view.scroll_page, 1),
            key.Key_PageUp: partial(page.view.scroll_page, -1),
            key.Key_Home: partial(self._to_edge, 1),
            key.Key_End: partial(self._to_edge, -1),
            key.Key_Escape: partial(page.select, None),
        }
        page.view.installEventFilter(self)
        page.view.viewport().installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QWheelEvent) and event.modifiers() & _CTRL:
            self._wheel += event.angleDelta().y()
            if steps := int(self._wheel / _NOTCH):
                self._wheel = 0
                self._page.preferences.zoom(steps)
            return True
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if len(event.text()) == 1 and event.text().isdecimal():
            self._page.card.pick(int(event.text()))
        elif event.key() == Qt.Key.Key_Space and event.modifiers() & _SHIFT:
            self._page.view.scroll_page(-1)
        elif action := self._actions.get(event.key()):
            action()
        else:
            return False
        return True

    def _step_from(self, offset: int, step: int) -> None:
        page = self._page
        if page.source and (
            place := page.learner.beside(Place(page.source.document, offset), step)
        ):
            page.select(place.start)

    def _current(self) -> int | None:
        """The current word if it is in view; otherwise the first word in view becomes current."""
        view = self._page.view
        if view.current is not None and not view.word_rect(view.current).isNull():
            return view.current
        self._step_from(view.top_offset() - 1, 1)
        return None

    def _along(self, step: int) -> None:
        if (current := self._current()) is not None:
            self._step_from(current, step)

    def _across(self, step: int) -> None:
        current = self._current()
        if (
            current is not None
            and (start := self._page.view.word_on_line(current, step)) is not None
        ):
            self._page.select(start)

    def _to_edge(self, inwards: int) -> None:
        if source := self._page.source:
            self._page.view.scroll_to(edge := -1 if inwards > 0 else len(source.text))
            self._step_from(edge, inwards)
