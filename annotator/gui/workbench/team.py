"""Working with colleagues: who annotates, merging, agreement and adjudication."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QComboBox

from annotator.gui.annotate.context import Context
from annotator.gui.commands.actions import Command
from annotator.gui.dialogs.base import Dialog, Notice
from annotator.gui.language import tr
from annotator.gui.shell import Shell, project_files
from annotator.gui.team.merging import merge_files
from annotator.gui.widgets.basic import isolate, label, menu_text
from annotator.workflow.project import login_name
from annotator.workflow.review.occurrences import Occurrence
from annotator.workflow.team import adjudication as team
from annotator.workflow.team.agreement import Agreement, agreement_job


class AnnotatorDialog(Dialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.window, tr("Annotator"), tr("OK"))
        project = self._project = shell.project
        self._known = team.annotators(project)
        self.name = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.name.addItems(self._known)
        self.name.setCurrentText(project.annotator)
        if field := self.name.lineEdit():
            field.selectAll()
        text = tr("Put the work of {name} under the new name").format(
            name=isolate(project.annotator)
        )
        self.rename = QCheckBox(menu_text(text))
        self.rename.setEnabled(False)
        self.name.currentTextChanged.connect(self._follow_name)
        self.blind = QCheckBox(tr("Blind mode: hide the others' work, from the ranker too"))
        self.blind.setChecked(project.blind)
        self.add(label(tr("Decisions are recorded under this name.")), self.name)
        self.add(self.rename, self.blind)

    def _follow_name(self, typed: str) -> None:
        new = typed.strip() not in self._known
        self.rename.setEnabled(new)
        self.rename.setChecked(new and self._known == [login_name()])

    def apply(self) -> None:
        if self.rename.isChecked():
            team.rename_annotator(self._project, self.name.currentText())
        self._project.set_annotator(self.name.currentText(), self.blind.isChecked())


def choose_annotator(shell: Shell) -> None:
    AnnotatorDialog(shell).open()


def _agreement(shell: Shell) -> None:
    def done(agreement: Agreement) -> None:
        from annotator.gui.workbench.records import AgreementDialog

        if agreement.pairs:
            AgreementDialog(shell, agreement).open()
        else:
            text = tr(
                "No word has been decided by two annotators yet. Merge a colleague's project."
            )
            Notice(shell.window, tr("Agreement"), text).open()

    shell.run_edit(tr("Agreement"), agreement_job(shell.project), done)


def _adjudicate(context: Context) -> None:
    def caption(found: Occurrence) -> str:
        said = ((d.author, d.analysis.vocalized or d.analysis.lemma) for d in found.word.decisions)
        return "   ".join(f"{isolate(author)}: {isolate(word)}" for author, word in said)

    if not context.route.take(team.dispute_route(context.shell.project), caption, rulings=True):
        context.shell.say(tr("No word is in dispute."))


def _history(context: Context) -> None:
    from annotator.gui.workbench.records import HistoryDialog

    HistoryDialog(context.shell, context.cursor.word).open()


def team_commands(context: Context) -> list[Command]:
    shell, project = context.shell, context.shell.project

    def merge() -> None:
        merge_files(shell, shell.open_paths(tr("Merge projects"), project_files()))

    def toggle_blind() -> None:
        project.set_annotator(project.annotator, not project.blind)

    who, together = (partial(Command, menu="team", group=name) for name in ("who", "together"))
    return [
        who(
            "annotator",
            tr("Annotator…"),
            partial(choose_annotator, shell),
            ("Ctrl+Shift+A",),
            icon="ph.user-circle",
        ),
        who("blind", tr("Blind mode"), toggle_blind, checked=lambda: project.blind),
        together("merge", tr("Merge projects…"), merge, ("Ctrl+Shift+M",), icon="ph.git-merge"),
        together(
            "agreement",
            tr("Agreement…"),
            partial(_agreement, shell),
            ("Ctrl+Shift+G",),
            icon="ph.handshake",
        ),
        together(
            "adjudicate",
            tr("Adjudicate"),
            partial(_adjudicate, context),
            ("Ctrl+D",),
            icon="ph.scales",
        ),
        Command(
            "history",
            tr("History…"),
            partial(_history, context),
            ("F4",),
            "word",
            "ph.clock-counter-clockwise",
            group="mark",
        ),
    ]
