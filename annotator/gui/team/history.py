"""Everything that was decided of a word and of its arcs."""

from datetime import datetime

from annotator.gui.annotate.remarks import how_name
from annotator.gui.annotate.wording import summary
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.shell import Shell
from annotator.gui.widgets.basic import isolate, label
from annotator.gui.widgets.tables import Table
from annotator.store.records import Node, Passage, Word
from annotator.store.team import ArcEvent, Event
from annotator.workflow.team.adjudication import arc_history, history
from annotator.workflow.team.disputes import segment_name


def _said(event: Event | ArcEvent, passage: Passage, word: Word) -> str:
    if isinstance(event, Event):
        return summary(event.analysis, with_ending=True) if event.analysis else ""
    dependent = isolate(segment_name(passage, Node(word.start, event.segment), event.author))
    if event.arc is None:
        return tr("the arc of {segment}").format(segment=dependent)
    head = isolate(segment_name(passage, event.arc.head, event.author))
    text = tr("{segment} is {relation} of {head}")
    return text.format(segment=dependent, relation=isolate(event.arc.relation), head=head)


class HistoryDialog(Dialog):
    def __init__(self, shell: Shell, word: Word) -> None:
        super().__init__(shell.window, tr("History"), width=860)
        project, passage = shell.project, shell.project.passage_at(word.place)
        self.table = Table([tr("When"), tr("Who"), tr("How"), tr("Decision")], stretch=3)
        events: list[Event | ArcEvent] = [*history(project, word.place)]
        events += arc_history(project, word.place)
        for event in sorted(events, key=lambda event: -event.time):
            when = datetime.fromtimestamp(event.time).strftime("\u2066%Y-%m-%d %H:%M\u2069")
            how = tr("withdrawn")
            if event.how:
                how = tr("ruling") if event.ruling else how_name(event.how)
            self.table.add_row(when, event.author, how, _said(event, passage, word))
        text = tr("Every decision on {word}, latest first")
        if not events:
            text = tr("Nobody has decided {word} yet.")
        self.add(label(text.format(word=isolate(word.form))), self.table)
