"""Moving through the text, and selecting in it, with the keyboard."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence

from annotator.gui.language import tr
from annotator.gui.reader.text.pane import TextPane
from annotator.store.records import Place

Pick = Callable[[int], object]


def key_help() -> list[tuple[str, str]]:
    return [
        ("← / →", tr("Next or previous word")),
        ("↑ / ↓", tr("The word on the line above or below")),
        ("Space / PgDown / PgUp", tr("Turn the page")),
        ("Home / End", tr("Start or end of the text")),
        ("Shift+← / →", tr("Select words")),
        ("1–9", tr("Switch to another reading")),
        ("Alt+1–9", tr("Switch to another meaning")),
        ("Esc", tr("Put the card away")),
    ]


class Keys(QObject):
    """These keys work while the text has the focus, and so are no shortcuts of the window."""

    def __init__(self, pane: TextPane, pick_reading: Pick, pick_sense: Pick) -> None:
        super().__init__(pane)
        self._pane, self._pick_reading, self._pick_sense = pane, pick_reading, pick_sense
        self._shift = False
        key = Qt.Key
        self._actions: dict[int, Callable[[], object]] = {
            key.Key_Left: partial(self._along, 1),
            key.Key_Right: partial(self._along, -1),
            key.Key_Down: partial(self._across, 1),
            key.Key_Up: partial(self._across, -1),
            key.Key_PageDown: partial(pane.view.scroll_page, 1),
            key.Key_Space: partial(pane.view.scroll_page, 1),
            key.Key_PageUp: partial(pane.view.scroll_page, -1),
            key.Key_Home: partial(self._to_edge, 1),
            key.Key_End: partial(self._to_edge, -1),
            key.Key_Escape: partial(pane.select, None),
        }
        pane.view.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        self._shift = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if event.modifiers() & Qt.KeyboardModifier.AltModifier:
            digit = QKeySequence(event.key()).toString()
            if not digit.isdecimal():
                return False
            self._pick_sense(int(digit))
        elif len(event.text()) == 1 and event.text().isdecimal():
            self._pick_reading(int(event.text()))
        elif event.key() == Qt.Key.Key_Space and self._shift:
            self._pane.view.scroll_page(-1)
        elif action := self._actions.get(event.key()):
            action()
        else:
            return False
        return True

    def _go(self, start: int) -> None:
        (self._pane.extend if self._shift else self._pane.select)(start)

    def _step_from(self, offset: int, step: int) -> None:
        pane = self._pane
        if pane.source and (
            place := pane.learner.beside(Place(pane.source.document, offset), step)
        ):
            self._go(place.start)

    def _current(self) -> int | None:
        """The current word if it is in view; otherwise the first word in view becomes current."""
        view = self._pane.view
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
            and (start := self._pane.view.word_on_line(current, step)) is not None
        ):
            self._go(start)

    def _to_edge(self, inwards: int) -> None:
        if source := self._pane.source:
            self._pane.view.scroll_to(edge := -1 if inwards > 0 else len(source.text))
            self._step_from(edge, inwards)
