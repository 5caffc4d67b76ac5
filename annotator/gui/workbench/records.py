"""Tables of what a project has recorded: a word's history, its own lexicon, and agreement."""

from datetime import datetime

from PySide6.QtWidgets import QComboBox

from annotator.gui.annotate.readings import summary
from annotator.gui.annotate.remarks import how_name
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.shell import Shell
from annotator.gui.terms import term
from annotator.gui.widgets.basic import button, isolate, label, row
from annotator.gui.widgets.tables import Table
from annotator.morphology.describe import FEATURE_NAMES
from annotator.store.queries import read_entries
from annotator.store.records import Word
from annotator.workflow.annotate.corrections import remove_entry
from annotator.workflow.team.adjudication import history
from annotator.workflow.team.agreement import Agreement


class HistoryDialog(Dialog):
    def __init__(self, shell: Shell, word: Word) -> None:
        super().__init__(shell.window, tr("History"), width=860)
        self.table = Table([tr("When"), tr("Who"), tr("How"), tr("Analysis")], stretch=3)
        for event in history(shell.project, word.place):
            when = datetime.fromtimestamp(event.time).strftime("\u2066%Y-%m-%d %H:%M\u2069")
            how = how_name(event.how) if event.how and event.analysis else tr("withdrawn")
            how = tr("ruling") if event.ruling and event.analysis else how
            said = summary(event.analysis, with_ending=True) if event.analysis else ""
            self.table.add_row(when, event.author, how, said)
        text = tr("Every decision on {word}, latest first")
        if not self.table.topLevelItemCount():
            text = tr("Nobody has decided {word} yet.")
        self.add(label(text.format(word=isolate(word.form))), self.table)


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


class AgreementDialog(Dialog):
    def __init__(self, shell: Shell, agreement: Agreement) -> None:
        super().__init__(shell.window, tr("Agreement"), width=600)
        self._views = [(tr("Cohen's κ"), figures) for figures in agreement.pairs.values()]
        self.who = QComboBox()
        for one, other in agreement.pairs:
            self.who.addItem(tr("{one} and {other}").format(one=isolate(one), other=isolate(other)))
        if len(agreement.pairs) > 1:
            self._views.insert(0, (tr("Krippendorff's α"), agreement.overall))
            self.who.insertItem(0, tr("All annotators"))
        self.table = Table([tr("Measure"), tr("Words"), tr("Agreement"), ""])
        self.add(self.who, self.table)
        self.who.setCurrentIndex(0)
        self.who.currentIndexChanged.connect(self._show)
        self.resize(600, 560)
        self._show(0)

    def _show(self, index: int) -> None:
        coefficient, figures = self._views[index]
        names = {"reading": tr("Reading"), "lemma": tr("Lemma"), "upos": tr("Part of speech")}
        self.table.clear()
        self.table.headerItem().setText(3, coefficient)
        for measure, words, agreed, value in figures:
            name = names.get(measure) or term(FEATURE_NAMES.get(measure, measure))
            figure = "—" if value is None else f"\u2066{value:.3f}\u2069"
            self.table.add_row(name, f"{words:,}", f"\u2066{agreed:.1%}\u2069", figure)
