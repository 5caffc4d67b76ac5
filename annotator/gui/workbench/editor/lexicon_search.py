"""The editor's search of the lexicon."""

from collections.abc import Callable
from functools import lru_cache, partial

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget
from shiboken6 import isValid

from annotator.gui.dialogs import failures
from annotator.gui.language import tr
from annotator.gui.shell import Shell
from annotator.gui.terms import term
from annotator.gui.widgets.basic import column, label
from annotator.gui.widgets.tables import Table
from annotator.gui.worker import Task
from annotator.morphology.analyzer import Headword
from annotator.morphology.describe import PARTS_OF_SPEECH
from annotator.morphology.dictionary import Dictionary

_dictionary: Callable[..., Dictionary] = lru_cache(maxsize=1)(Dictionary)
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class LexiconSearch(QWidget):
    """Calls `take` with the headword that a person picks."""

    def __init__(self, shell: Shell, query: str, take: Callable[[Headword], object]) -> None:
        super().__init__()
        self._take, self._dictionary = take, _dictionary(shell.project.learning.analyzer)
        self._found: list[Headword] = []
        self.field = QLineEdit(placeholderText=tr("Arabic, Buckwalter or English"))
        self.results = Table([tr("Lemma"), tr("Part of speech"), tr("Gloss")], 2, arabic=[0])
        self.results.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.results.steer_from(self.field)
        self.results.itemClicked.connect(self._take_headword)
        self.field.installEventFilter(self)
        self._searching = QTimer(self, singleShot=True, interval=150)
        self._searching.timeout.connect(self._search)
        self.field.textChanged.connect(lambda: self._searching.start())
        caption = label(tr("Search the lexicon; Enter takes a lemma"), "small")
        self.field.setAccessibleName(caption.text())
        self.setLayout(column(column(caption, self.field, spacing=2), self.results))
        self.field.setText(query)
        if not self._dictionary.ready:
            self.results.add_row("", "", term("Opening the dictionary") + "…")
            failed = partial(failures.report, shell.window)
            shell.worker.start(Task(lambda _: self._dictionary.prepare(), self._indexed, failed))

    def _indexed(self, result: None) -> None:
        if isValid(self):
            self._search()

    def _search(self) -> None:
        self._searching.stop()
        if not self._dictionary.ready:
            return
        self._found = self._dictionary.search(self.field.text())
        self.results.clear()
        for entry in self._found:
            self.results.add_row(
                entry.lemma, term(PARTS_OF_SPEECH.get(entry.upos, "")), entry.gloss
            )
        self.results.select(0)

    def _take_headword(self) -> None:
        if self._searching.isActive():
            self._search()
        if self._found and self.results.row >= 0:
            self._take(self._found[self.results.row])

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        pressed = event.type() == QEvent.Type.KeyPress and watched is self.field
        if pressed and isinstance(event, QKeyEvent) and event.key() in _ENTER:
            self._take_headword()
            return True
        return super().eventFilter(watched, event)
