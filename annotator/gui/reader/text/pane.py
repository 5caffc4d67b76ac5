"""The open document in its view, and which of its words the card is to show."""

from contextlib import suppress
from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QFrame

from annotator.gui.language import tr
from annotator.gui.reader.preferences import Preferences
from annotator.gui.reader.text.source import ReadSource
from annotator.gui.textview import TextView
from annotator.gui.widgets.basic import column
from annotator.store.records import Place
from annotator.support.errors import AnnotatorError
from annotator.workflow.reader.learner import Learner

_COLUMN = 28
"""The widest line, in text sizes."""
_REST_MS, _LINGER_MS, _SAVE_MS = 600, 250, 1000


class TextPane(QFrame):
    """A word becomes current by a click, by the keys, or when the pointer rests on it."""

    attended = Signal(object)
    """The start of the word under the pointer, or else of the current word, or None."""

    def __init__(self, learner: Learner, preferences: Preferences) -> None:
        super().__init__()
        self.learner, self.preferences = learner, preferences
        self.source: ReadSource | None = None
        self.view = TextView()
        self.view.setAccessibleName(tr("The text"))
        self.setProperty("role", "card")
        self.setLayout(column(self.view, margin=5))
        self._pointed = -1
        self._resting = QTimer(self, singleShot=True)
        self._resting.timeout.connect(self._settle)
        self._saving = QTimer(self, singleShot=True, interval=_SAVE_MS)
        self._saving.timeout.connect(self._save_place)
        self.view.clicked.connect(partial(self.select, reveal=False))
        self.view.hovered.connect(self._point)
        self.view.scrolled.connect(lambda: self._saving.start())
        preferences.changed.connect(self._apply_preferences)
        self._apply_preferences()

    def open(self, document: int) -> None:
        self.source = ReadSource(self.learner, document, self.preferences)
        self.view.set_source(self.source)
        self.view.scroll_to(self.learner.place_in(document) or 0)

    def close_document(self) -> None:
        self._save_place()
        self.source = None
        self.select(None)
        self.view.set_source(None)
        self._saving.stop()

    def select(self, start: int | None, reveal: bool = True) -> None:
        self._resting.stop()
        self.view.set_current(start, reveal)
        self.attended.emit(start)

    def _point(self, start: int) -> None:
        self._pointed = start
        if self.source:
            self._resting.start(_REST_MS if start >= 0 else _LINGER_MS)
            if start >= 0:
                self.attended.emit(start)

    def _settle(self) -> None:
        if self._pointed >= 0:
            self.view.set_current(self._pointed, reveal=False)
        elif self.view.current is not None:
            self.attended.emit(self.view.current)

    def _apply_preferences(self) -> None:
        size = self.preferences.get("size")
        self.view.set_text_size(size)
        self.view.set_lines_beneath(self.preferences.display.lines_beneath)
        self.view.set_column_width(size * _COLUMN)

    def _save_place(self) -> None:
        if self.source:
            with suppress(AnnotatorError):  # a full disk must not keep anyone from reading
                self.learner.stop_at(Place(self.source.document, self.view.top_offset()))
