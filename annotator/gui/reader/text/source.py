"""A document as the text view takes it."""

from collections.abc import Sequence

from annotator.gui.reader.controls import tint
from annotator.gui.reader.preferences import Preferences
from annotator.gui.textview import Look, ShownWord, Underline
from annotator.gui.widgets.theme import colors
from annotator.store.learner import Status
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.text.display import Shown, in_order, show


def view_word(shown: Shown) -> ShownWord:
    if shown.meaning is None:
        return ShownWord(shown.start, shown.end, in_order(shown.text), selectable=False)
    return ShownWord(shown.start, shown.end, shown.text, shown.beneath)


class ReadSource:
    def __init__(self, learner: Learner, document: int, preferences: Preferences) -> None:
        self.document = document
        self.text = learner.project.text(document)
        self._learner, self._preferences = learner, preferences
        self._states: dict[int, tuple[str, bool, bool]] = {}

    def words(self, start: int, end: int) -> Sequence[ShownWord]:
        learner, display, words = self._learner, self._preferences.display, []
        passages = learner.project.passages(self.document, start, end)
        for shown in show(passages, learner.read(passages), display, learner.statuses):
            if start <= shown.start < end:
                words.append(view_word(shown))
                if meaning := shown.meaning:
                    self._states[shown.start] = meaning.lemma.key, meaning.is_name, meaning.doubtful
        return words

    def look(self, word: ShownWord) -> Look:
        if not word.selectable:
            return Look()
        key, name, doubtful = self._states[word.start]
        status = self._learner.status(key)
        if not self._preferences.get("tints") or (name and status is Status.NEW):
            status = Status.KNOWN
        underline = Underline.SOLID if status is Status.LEARNING else Underline.NONE
        return Look(
            None, tint(status), Underline.DOTTED if doubtful else underline, colors().warning
        )
