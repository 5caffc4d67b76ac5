"""The open document in its view, and which of its words the card is to show."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QFrame, QWidget

from annotator.gui.language import tr
from annotator.gui.reader.controls import put_text
from annotator.gui.reader.preferences import Preferences
from annotator.gui.reader.text.source import ReadSource
from annotator.gui.terms import message
from annotator.gui.textview import TextView
from annotator.gui.widgets.basic import column, label
from annotator.senses.phrases import check_teachers_files
from annotator.store.records import Place
from annotator.support.errors import AnnotatorError
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.text.ranker import is_in_dialect
from annotator.workflow.reader.text.search import Span

_COLUMN = 28
"""The widest line, in text sizes."""
_REST_MS, _LINGER_MS, _SAVE_MS = 600, 250, 1000


class TextPane(QFrame):
    """A word becomes current by a click, by the keys, or when the pointer rests on it."""

    attended = Signal(object)
    """The start of the word under the pointer, or else of the current word, or None."""
    selection_changed = Signal()
    closed = Signal()

    def __init__(self, learner: Learner, preferences: Preferences) -> None:
        super().__init__()
        self.learner, self.preferences = learner, preferences
        self.source: ReadSource | None = None
        self.view = TextView()
        self.view.setAccessibleName(tr("The text"))
        self.setProperty("role", "card")
        self.notice = label(role="remark", wrap=True)
        self.notice.setContentsMargins(12, 6, 12, 6)
        self.notice.hide()
        self._column = column(self.notice, self.view, spacing=0, margin=5)
        self.setLayout(self._column)
        self._anchor: int | None = None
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
        try:
            check_teachers_files()  # now, or a faulty line would fail at each sentence
        except AnnotatorError as error:
            put_text(self.notice, message(str(error)))
            return
        self.source = ReadSource(self.learner, document, self.preferences)
        dialect = tr(
            "This text is in dialect. Vowels and glosses are those of standard Arabic, "
            "and doubtful."
        )
        put_text(self.notice, dialect * is_in_dialect(self.learner.project, document))
        self.view.set_source(self.source)
        self.view.scroll_to(self.learner.place_in(document) or 0)

    def close_document(self) -> None:
        self._save_place()
        self.select(None)
        self.closed.emit()
        self.source = None
        self.notice.hide()
        self.view.set_source(None)
        self._saving.stop()

    def add_bar(self, bar: QWidget) -> None:
        """Put a row of controls under the text."""
        self._column.addWidget(bar)

    def select(self, start: int | None, reveal: bool = True) -> None:
        """Make a word current, and drop the selection."""
        self._anchor = None
        self._set_selection(None)
        self._set_current(start, reveal)

    def extend(self, start: int, reveal: bool = True) -> None:
        """Select from the word that was current to this one."""
        if self._anchor is None:
            self._anchor = start if self.view.current is None else self.view.current
        first, last = sorted((self._anchor, start))
        self._set_selection(None if first == last else (first, self._end_of(last)))
        self._set_current(start, reveal)

    def select_all(self) -> None:
        if self.source:
            self._set_selection((0, len(self.source.text)))

    @property
    def selection(self) -> Span | None:
        return self.source.selection if self.source else None

    def selected_span(self) -> Span | None:
        """The selection, or else the current word."""
        if self.selection or (current := self.view.current) is None:
            return self.selection
        return current, self._end_of(current)

    def selected_text(self) -> str:
        span = self.selected_span()
        return self.source.text[slice(*span)] if span and self.source else ""

    def show_matches(self, matches: Sequence[Span]) -> None:
        if self.source:
            self.source.matches = matches
            self.view.viewport().update()

    def _end_of(self, start: int) -> int:
        assert self.source
        return self.learner.project.word_at(Place(self.source.document, start)).end

    def _set_selection(self, span: Span | None) -> None:
        if self.source and span != self.source.selection:
            self.source.selection = span
            self.view.viewport().update()
            self.selection_changed.emit()

    def _set_current(self, start: int | None, reveal: bool) -> None:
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
        if self._pointed >= 0 and not self.selection:
            self._anchor = None
            self.view.set_current(self._pointed, reveal=False)
        elif self._pointed < 0 and self.view.current is not None:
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
