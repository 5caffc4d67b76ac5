"""A document as the text view takes it."""

from bisect import bisect_left
from collections.abc import Generator, Sequence
from typing import NamedTuple

from PySide6.QtGui import QColor

from annotator.gui.reader.controls import tint
from annotator.gui.reader.preferences import Preferences
from annotator.gui.textview import Look, ShownWord, Underline
from annotator.gui.widgets.theme import colors
from annotator.store.learner import Status
from annotator.store.records import Passage
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.text.display import Shown, in_order, show
from annotator.workflow.reader.text.search import Span

_SELECTED, _FOUND = QColor(40, 150, 140, 70), QColor(255, 215, 0, 130)


class _State(NamedTuple):
    key: str
    is_name: bool
    doubtful: bool
    doubtful_gloss: bool
    phrase_key: str


def view_word(shown: Shown) -> ShownWord:
    if shown.meaning is None:
        return ShownWord(shown.start, shown.end, in_order(shown.text), selectable=False)
    beneath = shown.beneath
    if shown.doubtful_gloss:
        beneath = (*beneath[:-1], beneath[-1].removesuffix("?") + "?")
    return ShownWord(shown.start, shown.end, shown.text, beneath, phrase=shown.phrase)


class ReadSource:
    def __init__(self, learner: Learner, document: int, preferences: Preferences) -> None:
        self.document = document
        self.text = learner.project.text(document)
        self._learner, self._preferences = learner, preferences
        self.selection: Span | None = None
        self.matches: Sequence[Span] = ()
        self._states: dict[int, _State] = {}

    def words(self, start: int, end: int) -> Sequence[ShownWord]:
        passages = self._learner.project.passages(self.document, start, end)
        return [word for word in self._words(passages) if start <= word.start < end]

    def _words(self, passages: Sequence[Passage]) -> list[ShownWord]:
        learner, display, words = self._learner, self._preferences.display, []
        for shown in show(passages, learner.read(passages), display, learner.statuses):
            words.append(view_word(shown))
            if meaning := shown.meaning:
                self._states[shown.start] = _State(
                    meaning.lemma.key,
                    meaning.is_name,
                    meaning.doubtful,
                    shown.doubtful_gloss,
                    meaning.phrase.entry.key if meaning.phrase else "",
                )
        return words

    def prepare(self, start: int, end: int) -> Generator[None, None, Span]:
        """Do the slow part of `words` in short steps. Returns the span of whole sentences."""
        passages = self._learner.project.passages(self.document, start, end)
        yield from self._learner.prepare(passages)
        self._words(passages)
        yield
        return (passages[0].start, passages[-1].end) if passages else (start, end)

    def look(self, word: ShownWord) -> Look:
        highlight = self._highlight(word)
        if not word.selectable:
            return Look(tint=highlight)
        state, warning = self._states[word.start], colors().warning
        status = self._learner.status(state.key)
        if state.phrase_key and self._learner.status(state.phrase_key) is Status.LEARNING:
            status = Status.LEARNING
        if not self._preferences.get("tints") or (state.is_name and status is Status.NEW):
            status = Status.KNOWN
        underline = Underline.SOLID if status is Status.LEARNING else Underline.NONE
        return Look(
            tint=highlight or tint(status),
            underline=Underline.DOTTED if state.doubtful else underline,
            underline_color=warning,
            gloss=warning if state.doubtful_gloss else None,
        )

    def _highlight(self, word: ShownWord) -> QColor | None:
        if self.selection and self.selection[0] <= word.start < self.selection[1]:
            return _SELECTED
        after = bisect_left(self.matches, (word.end, 0))
        return _FOUND if after and self.matches[after - 1][1] > word.start else None
