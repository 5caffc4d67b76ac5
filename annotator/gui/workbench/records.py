"""The table of the project's own lexicon."""

from annotator.gui.annotate.wording import summary
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.shell import Shell
from annotator.gui.widgets.basic import button, label, row
from annotator.gui.widgets.tables import Table
from annotator.store.queries import read_entries
from annotator.workflow.annotate.corrections import remove_entry


class EntriesDialog(Dialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.window, tr("The project's lexicon"), width=760)
        self._project = shell.project
        self.table = Table([tr("Form"), tr("Lemma"), tr("Analysis")], stretch=2, arabic=[0, 1])
        self._remove = button(tr("Remove"), self._remove_entry)
        text = tr("What was entered in the editor (F2). Removing an entry leaves its decisions.")
        self.add(label(text, wrap=True), self.table, row(self._remove, None))
        self.bind("Del", self._remove.click)
        self._fill()

    def _fill(self) -> None:
        self._entries = read_entries(self._project.store, self._project.viewer)
        self.table.clear()
        for form, analysis in self._entries:
            self.table.add_row(form, analysis.lemma, summary(analysis, with_ending=True))
        self.table.select(0)
        self._remove.setEnabled(bool(self._entries))

    def _remove_entry(self) -> None:
        remove_entry(self._project, *self._entries[self.table.row])
        self._fill()
