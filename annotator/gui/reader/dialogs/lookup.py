"""Looking up any word."""

from PySide6.QtWidgets import QWidget

from annotator.gui.language import tr
from annotator.gui.reader.dialogs.word_list import WordList
from annotator.gui.terms import term
from annotator.gui.widgets.basic import row
from annotator.gui.widgets.tables import Table
from annotator.morphology.dictionary import Dictionary
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.vocabulary.lemmas import distinct_entries
from annotator.workflow.reader.vocabulary.listing import headline


class Lookup(WordList):
    def __init__(
        self, parent: QWidget, learner: Learner, dictionary: Dictionary, query: str = ""
    ) -> None:
        headings = [tr("Word"), tr("Said as"), tr("Meaning"), tr("Kind"), tr("Root"), tr("Status")]
        super().__init__(parent, learner, tr("Look up a word"), Table(headings, 2, arabic=(0, 4)))
        self._dictionary = dictionary
        self.table.setColumnWidth(1, 140)
        self.table.itemActivated.connect(self._open_root)
        self.hint.setText(tr("Double-click a word for the others of its root."))
        self.add(self.field, self.table, row(self.count, None, self.status))
        self.field.setText(query)
        self.field.selectAll()
        self.search()

    def search(self) -> None:
        query = self.field.text().strip()
        entries = distinct_entries(self._dictionary.search(query, 200)) if query else []
        rows = [(*cells[:3], term(cells[3]), cells[4]) for cells in map(headline, entries)]
        self.show_entries(entries, rows)
        found = tr("Words: {0}").format(len(entries)) if entries else tr("No word was found.")
        self.count.setText(found if query else tr("Try كتبهم, ktAb, book, or a root: ك ت ب"))

    def _open_root(self) -> None:
        if root := headline(self.entries[self.table.row])[4]:
            self.field.setText(root)
