"""What the dictionary and the vocabulary share: a search field over words that can be marked."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QHeaderView, QLineEdit, QWidget

from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.reader.controls import STATUS_KEYS, Switch, status_names
from annotator.gui.reader.dialogs.meaning import MeaningDialog
from annotator.gui.widgets.basic import button, label, tooltip
from annotator.gui.widgets.tables import Table
from annotator.store.learner import Entry, Status
from annotator.workflow.reader.editing import set_meaning
from annotator.workflow.reader.learner import Learner


class WordList(Dialog):
    """A subclass answers `search`. The table's last column is each word's status."""

    def __init__(self, parent: QWidget, learner: Learner, title: str, table: Table) -> None:
        super().__init__(parent, title, width=720)
        self.learner, self.table = learner, table
        self.entries: Sequence[Entry] = ()
        self.field = QLineEdit(clearButtonEnabled=True)
        self.field.setPlaceholderText(tr("A word in Arabic, Buckwalter or English"))
        self.field.setAccessibleName(title)
        self.count = label(role="muted")
        self.status = Switch(status_names(), self._mark, tr("How well you know this word"))
        self.primary.setDefault(False)
        table.header().setSectionResizeMode(1, QHeaderView.ResizeMode.Interactive)
        table.steer_from(self.field)
        table.currentItemChanged.connect(self._show_status)
        for status, key in STATUS_KEYS.items():
            self.bind(key, partial(self._mark, status))
        self.edit = button(tr("Edit the meaning…"), self._edit_meaning)
        self.bind("F2", self._edit_meaning)
        self._typing = QTimer(self, singleShot=True, interval=80)
        self._typing.timeout.connect(self.search)
        self.field.textChanged.connect(lambda: self._typing.start())
        self.field.returnPressed.connect(self.search)
        self.resize(940, 600)

    def search(self) -> None:
        raise NotImplementedError

    def show_entries(self, entries: Sequence[Entry], rows: Sequence[Sequence[str]]) -> None:
        self._typing.stop()
        self.table.clear()
        self.entries, names = entries, status_names()
        for entry, cells in zip(entries, rows, strict=True):
            item = self.table.add_row(*cells, names[self.learner.status(entry.key)])
            for place, cell in enumerate(cells):
                if len(cell) > 24:
                    item.setData(place, Qt.ItemDataRole.ToolTipRole, tooltip(cell))
        self.table.select(0)
        self._show_status()

    def _show_status(self) -> None:
        self.status.setEnabled(self.table.row >= 0)
        self.edit.setEnabled(self.table.row >= 0)
        if (item := self.table.currentItem()) is not None:
            self.status.value = status = self.learner.status(self.entries[self.table.row].key)
            item.setText(self.table.columnCount() - 1, status_names()[status])

    @property
    def entry(self) -> Entry | None:
        return self.entries[self.table.row] if self.table.row >= 0 else None

    def _edit_meaning(self) -> None:
        def save(entry: Entry, place: int, text: str) -> None:
            set_meaning(self.learner, entry, text)
            self.search()
            self.table.select(place)

        if entry := self.entry:
            run = partial(save, entry, self.table.row)
            MeaningDialog(self, tr("Edit the meaning"), entry, entry.gloss, run).open()

    def _mark(self, status: Status) -> None:
        if self.table.row >= 0:
            try:
                self.learner.mark([self.entries[self.table.row]], status)
            finally:
                self._show_status()
