"""The page of Read mode: the text, the card beside it, and the switches over both."""

import gc
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from annotator.gui.commands.actions import Command
from annotator.gui.language import tr
from annotator.gui.page import Page
from annotator.gui.reader.card import Card
from annotator.gui.reader.commands import open_lookup, reader_commands
from annotator.gui.reader.keys import Keys, key_help
from annotator.gui.reader.preferences import Preferences
from annotator.gui.reader.source import ReadSource
from annotator.gui.reader.study import StudyPanel
from annotator.gui.reader.toolbar import Toolbar
from annotator.gui.reader.upkeep import Upkeep
from annotator.gui.shell import Shell
from annotator.gui.terms import percent
from annotator.gui.textview import TextView
from annotator.gui.widgets.basic import column, frame, row
from annotator.store.learner import Status
from annotator.store.records import Place
from annotator.support.errors import AnnotatorError
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.survey import Survey

_COLUMN = 28
"""The widest line, in text sizes."""
_REST_MS, _LINGER_MS, _SAVE_MS = 600, 250, 1000


class ReaderPage(Page):
    """The card shows the word under the pointer, and otherwise the current word.

    A word becomes current by a click, by the keys, or when the pointer rests on it.
    """

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.learner = Learner(shell.project)
        self.survey = Survey(self.learner)
        self.preferences = Preferences(shell.settings, self)
        self.upkeep = Upkeep(shell, self.learner, self.survey, self)
        self.source: ReadSource | None = None
        self.view, self.card = TextView(), Card(self.learner)
        self.card.set_width(340)
        self.view.setAccessibleName(tr("The text"))
        self.study = StudyPanel(self.learner, self.survey)
        self._commands = reader_commands(self)
        self.toolbar = Toolbar(self.preferences, {row.name: row for row in self._commands})
        sheet = frame("card")
        sheet.setLayout(column(self.view, margin=5))
        self.setLayout(column(self.toolbar, row(sheet, self.card, spacing=4)))
        self.setFocusProxy(self.view)
        Keys(self)

        self._pointed = -1
        self._resting = QTimer(self, singleShot=True)
        self._resting.timeout.connect(self._settle)
        self._saving = QTimer(self, singleShot=True, interval=_SAVE_MS)
        self._saving.timeout.connect(self._save_place)
        self.view.clicked.connect(partial(self.select, reveal=False))
        self.view.hovered.connect(self._point)
        self.view.scrolled.connect(self._follow_view)
        self.study.picked.connect(partial(self.select, reveal=False))
        self.card.look_up.connect(partial(open_lookup, self))
        self.upkeep.counted.connect(self._show_counts)
        self.upkeep.indexed.connect(self._show_card_again)
        self.preferences.changed.connect(self._dress)
        self.learner.listeners.add(self._follow_learner)
        self._dress()

    def commands(self) -> list[Command]:
        return self._commands

    def key_help(self) -> list[tuple[str, str]]:
        return key_help()

    def side_panel(self) -> QWidget:
        return self.study

    def enter(self, document_id: int) -> None:
        if self.source and self.source.document == document_id:
            return
        self.leave()
        self.source = ReadSource(self.learner, document_id, self.preferences)
        self.view.set_source(self.source)
        self.view.scroll_to(self.learner.place_in(document_id) or 0)
        self.upkeep.follow(self.source)
        self._follow_view()
        self._show_counts()

    def leave(self) -> None:
        self._save_place()
        self.source = None
        self.upkeep.follow(None)
        self.select(None)
        self.view.set_source(None)
        self._saving.stop()

    def dispose(self) -> None:
        self.learner.close()
        gc.unfreeze()  # what the upkeep set aside may be garbage now

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.card.set_width(min(360, max(280, self.width() // 3)))

    def status(self) -> str:
        statuses = list(self.learner.statuses.values())
        known, learning = statuses.count(Status.KNOWN), statuses.count(Status.LEARNING)
        parts = [tr("Words known: {0}").format(f"{known:,}")]
        parts.append(tr("being learned: {0}").format(f"{learning:,}"))
        if self.source and (share := self.survey.known_share(self.source.document)) is not None:
            parts.insert(0, tr("You know {0} of this text").format(percent(share)))
        return "  ·  ".join(parts)

    def document_note(self, document_id: int) -> tuple[float, str]:
        if (share := self.survey.known_share(document_id)) is None:
            return 0.0, tr("Counting words…")
        return share, tr("{0} known").format(percent(share))

    def select(self, start: int | None, reveal: bool = True) -> None:
        self._resting.stop()
        self.view.set_current(start, reveal)
        self._show_card(start)

    def know_page(self) -> None:
        if self.source:
            count = self.learner.know_rest(self.source.document, *self.view.visible_span())
            self.shell.say(tr("Words marked as known: {0}").format(count))

    def _show_card(self, start: int | None) -> None:
        meaning = None
        if self.source and start is not None:
            meaning = self.learner.meaning(Place(self.source.document, start))
            self.card.dictionary = self.upkeep.dictionary
        self.card.show_meaning(meaning)
        self.upkeep.hold()

    def _show_card_again(self) -> None:
        self._show_card(self.card.meaning.word.start if self.card.meaning else None)

    def _point(self, start: int) -> None:
        self._pointed = start
        if self.source:
            self._resting.start(_REST_MS if start >= 0 else _LINGER_MS)
            if start >= 0:
                self._show_card(start)

    def _settle(self) -> None:
        if self._pointed >= 0:
            self.view.set_current(self._pointed, reveal=False)
        elif self.view.current is not None:
            self._show_card(self.view.current)

    def _dress(self) -> None:
        size = self.preferences.get("size")
        self.view.set_text_size(size)
        self.view.set_lines_beneath(self.preferences.display.lines_beneath)
        self.view.set_column_width(size * _COLUMN)

    def _follow_view(self) -> None:
        if self.source:
            self.upkeep.look_beyond(self.view.visible_span()[1])
            self._saving.start()

    def _save_place(self) -> None:
        if self.source:
            with suppress(AnnotatorError):  # a full disk must not keep anyone from reading
                self.learner.stop_at(Place(self.source.document, self.view.top_offset()))

    def _follow_learner(self, reread: bool) -> None:
        if self.source and self.shell.project.has_document(self.source.document):
            if reread:
                self.upkeep.follow(self.source)
            self.view.refresh()
            self._show_card_again()
            self._show_counts()

    def _show_counts(self) -> None:
        if self.source:
            self.study.show_document(self.source.document)
        self.status_changed.emit()
