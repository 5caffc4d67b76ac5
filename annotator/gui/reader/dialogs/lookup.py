"""Looking up any word or phrase."""

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from annotator.gui.language import tr
from annotator.gui.reader.card.forms import FORMS_KEY
from annotator.gui.reader.controls import articles_text
from annotator.gui.reader.dialogs.paradigm import open_forms
from annotator.gui.reader.dialogs.word_list import WordList
from annotator.gui.terms import term
from annotator.gui.widgets.basic import button, row
from annotator.gui.widgets.tables import Table
from annotator.workflow.reader.dictionaries.forms import principal_parts
from annotator.workflow.reader.dictionaries.lookup import Dictionaries
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.vocabulary.listing import headline


class Lookup(WordList):
    def __init__(
        self, parent: QWidget, learner: Learner, dictionaries: Dictionaries, query: str = ""
    ) -> None:
        headings = [tr("Word"), tr("Said as"), tr("Meaning"), tr("Kind"), tr("Root"), tr("Status")]
        super().__init__(parent, learner, tr("Look up a word"), Table(headings, 2, arabic=(0, 4)))
        self._dictionaries = dictionaries
        self.articles = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.articles.setAccessibleName(tr("My dictionaries"))
        self.articles.setPlaceholderText(tr("Your dictionaries do not have this word."))
        self.articles.setFixedHeight(150)
        self.forms = button(tr("Forms…"), self._open_forms)
        self.bind(FORMS_KEY, self.forms.click)
        self.table.setColumnWidth(1, 140)
        self.table.itemActivated.connect(self._open_root)
        self.table.currentItemChanged.connect(self._show_entry)
        self.hint.setText(tr("Double-click a word for the others of its root."))
        foot = row(self.count, None, self.forms, self.edit, self.status)
        self.add(self.field, self.table, self.articles, foot)
        self.articles.setVisible(bool(dictionaries.added.listed))
        self.field.setText(query)
        self.field.selectAll()
        self.search()

    def search(self) -> None:
        query = self.field.text().strip()
        entries = self._dictionaries.search(query, self.learner.vocabulary)
        rows = [(*cells[:3], term(cells[3]), cells[4]) for cells in map(headline, entries)]
        self.show_entries(entries, rows)
        self._show_entry()
        found = tr("Words: {0}").format(len(entries)) if entries else tr("No word was found.")
        self.count.setText(found if query else tr("Try كتبهم, ktAb, book, or a root: ك ت ب"))

    def _show_entry(self) -> None:
        entry = self.entry
        articles = self._dictionaries.added.articles(entry.lemma) if entry else []
        self.articles.setPlainText(articles_text(articles))
        self.forms.setEnabled(bool(entry and principal_parts(entry).parts))

    def _open_forms(self) -> None:
        if self.entry:
            open_forms(self, self.entry)

    def _open_root(self) -> None:
        if self.entry and (root := headline(self.entry)[4]):
            self.field.setText(root)
