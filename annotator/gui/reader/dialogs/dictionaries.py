"""Adding and removing the learner's own dictionaries."""

from collections.abc import Callable
from functools import partial

from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.shell import Shell, file_kinds
from annotator.gui.widgets.basic import button, label, row
from annotator.gui.widgets.tables import Table
from annotator.workflow.reader.dictionaries.added import AddedDictionaries, add_dictionaries
from annotator.workflow.reader.dictionaries.stardict import PATTERNS


class DictionariesDialog(Dialog):
    def __init__(
        self, shell: Shell, added: AddedDictionaries, changed: Callable[[], object]
    ) -> None:
        super().__init__(shell.window, tr("My dictionaries"), width=560)
        self._shell, self._added, self._changed = shell, added, changed
        self.table = Table([tr("Dictionary"), tr("Entries")])
        self.table.setAccessibleName(self.windowTitle())
        self.add_button = button(tr("Add a dictionary…"), self._choose)
        self.remove_button = button(tr("Remove"), self._remove)
        text = tr(
            "Add a StarDict dictionary by its .ifo file or its archive. Its entries appear on the "
            "card and in Look up, in every project."
        )
        buttons = row(self.add_button, self.remove_button, None)
        self.add(label(text, "muted", wrap=True), self.table, buttons)
        self._show()

    def _show(self, _: object = None) -> None:
        self._added.refresh()
        self.table.clear()
        for dictionary in self._added.listed:
            self.table.add_row(dictionary.title, f"{dictionary.size:,}")
        self.table.select(0)
        self.remove_button.setEnabled(bool(self._added.listed))
        self._changed()

    def _choose(self) -> None:
        title = tr("Add a dictionary")
        if not self.waiting and (
            path := self._shell.open_path(title, file_kinds("StarDict", PATTERNS))
        ):
            self.show_problem("")
            self._shell.run_job(title, partial(add_dictionaries, path), self._show, owner=self)

    def _remove(self) -> None:
        if self.table.row >= 0:
            self._added.remove(self._added.listed[self.table.row])
            self._show()
