"""The words that the learner has marked, and their way to Anki and to spreadsheets."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QWidget

from annotator.gui.language import tr
from annotator.gui.reader.controls import Switch, status_names
from annotator.gui.reader.dialogs.word_list import WordList
from annotator.gui.widgets.basic import button, row
from annotator.gui.widgets.tables import Table
from annotator.store.learner import Entry, Status
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.text.display import in_order
from annotator.workflow.reader.vocabulary.listing import matching

_LISTED = 500

Export = Callable[[str, Sequence[Entry] | None], object]


class Vocabulary(WordList):
    def __init__(self, parent: QWidget, learner: Learner, export: Export) -> None:
        headings = [tr("Word"), tr("Meaning"), tr("Where you met it"), tr("Status")]
        super().__init__(parent, learner, tr("Vocabulary"), Table(headings, 2, arabic=(0, 2)))
        marked = (Status.LEARNING, Status.KNOWN)
        names = {None: tr("All")} | {status: status_names()[status] for status in marked}
        self.only = Switch(names, lambda _: self.search(), tr("Status"))
        self.only.value = None
        self.table.setColumnWidth(1, 230)
        self.deck = button(tr("Export to Anki…"), lambda: export("apkg", self._searched()))
        self.sheet = button(tr("Export as CSV…"), lambda: export("csv", self._searched()))
        for each in (self.deck, self.sheet):
            self.buttons.addButton(each, self.buttons.ButtonRole.ActionRole)
        self.hint.setText(tr("An export holds the words that match the search."))
        self.add(
            row(self.field, self.only), self.table, row(self.count, None, self.edit, self.status)
        )
        self.search()

    def _current(self) -> list[Entry]:
        wanted = [
            e for e in self.learner.vocabulary.listed() if self.only.value in (None, e.status)
        ]
        return matching(wanted, self.field.text())

    def _searched(self) -> list[Entry] | None:
        return self._current() if self.field.text().strip() or self.only.value else None

    def search(self) -> None:
        found = self._current()
        listed = found[:_LISTED]
        self.show_entries(listed, [(e.lemma, e.gloss, _around(e)) for e in listed])
        for each in (self.deck, self.sheet):
            each.setEnabled(bool(found))
        if not self.learner.statuses:
            text = tr("Words that you mark as learning or known gather here.")
        elif len(listed) < len(found):
            text = tr("The latest {0} of {1} words; search to find the others.")
        else:
            text = tr("Words: {0}")
        self.count.setText(text.format(len(listed), len(found)))


def _around(entry: Entry) -> str:
    """The sentence from shortly before the word, so that a narrow column still shows the word."""
    before = entry.sentence[: entry.start].split(" ")
    opening = " ".join(before if len(before) <= 5 else ["…", *before[-4:]])
    # Left open, the isolate also holds the ellipsis that Qt adds to a cell it cuts short.
    return "\u2067" + in_order(opening + entry.sentence[entry.start :])
