"""The rows of the Team menu."""

from functools import partial

from annotator.gui.annotate.context import Context
from annotator.gui.commands.actions import Command
from annotator.gui.dialogs.base import Notice
from annotator.gui.language import tr
from annotator.gui.shell import Shell, project_files
from annotator.gui.team.annotator import choose_annotator
from annotator.gui.team.disputes import caption
from annotator.gui.team.merging import merge_files
from annotator.workflow.team import adjudication as team
from annotator.workflow.team.agreement import Agreement, agreement_job


def _agreement(shell: Shell) -> None:
    def done(agreement: Agreement) -> None:
        from annotator.gui.team.agreement import AgreementDialog

        if agreement.pairs:
            AgreementDialog(shell, agreement).open()
        else:
            text = tr(
                "No word has been decided by two annotators yet. Merge a colleague's project."
            )
            Notice(shell.window, tr("Agreement"), text).open()

    shell.run_edit(tr("Agreement"), agreement_job(shell.project), done)


def _adjudicate(context: Context) -> None:
    project = context.shell.project
    if not context.route.take(team.dispute_route(project), partial(caption, project), rulings=True):
        context.shell.say(tr("No word is in dispute."))


def _history(context: Context) -> None:
    from annotator.gui.team.history import HistoryDialog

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
