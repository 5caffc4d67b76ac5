"""Who said what about the current word, field by field, and ruling for one of them."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QSizePolicy

from annotator.gui.annotate.context import Context
from annotator.gui.annotate.panel import Panel
from annotator.gui.commands.actions import Command, key_names
from annotator.gui.language import tr
from annotator.gui.team.fields import field_name
from annotator.gui.widgets.basic import column, isolate
from annotator.gui.widgets.tables import Table
from annotator.gui.widgets.theme import arabic_font
from annotator.text.letters import is_arabic_word
from annotator.workflow.project import Project
from annotator.workflow.review.occurrences import Occurrence
from annotator.workflow.team.differences import Difference
from annotator.workflow.team.disputes import Dispute, Side, disputes_at, rule

_KEYS = ("Shift+F5", "Shift+F6", "Shift+F7")
_SIDES_IN_VIEW = 4
_STYLE = """QTreeView { border: none; } QTreeView::item { padding: 0 6px; }
QHeaderView::section { padding: 0 9px 2px; font-size: 12px; }"""


def _who(side: Side) -> str:
    names = tr(", ").join(map(isolate, side.names)) or tr("this project")
    return tr("ruling by {name}").format(name=names) if side.ruling else names


def _heading(difference: Difference) -> str:
    name, segment = field_name(difference.field), difference.segment
    return f"{name} · {isolate(segment)}" if segment else name


def caption(project: Project, found: Occurrence) -> str:
    """The first thing in dispute at a word, on one line."""
    for dispute in disputes_at(project, found.word.place):
        for difference in dispute.differences:
            if len(set(difference.values)) > 1:
                said = zip(dispute.sides, difference.values, strict=True)
                return "   ".join(f"{_who(side)}: {isolate(value or '—')}" for side, value in said)
    return ""


class DisputePanel(Panel):
    """A row for each side and a column for each field in which they differ."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.dispute: Dispute | None = None
        self.table = Table([""])
        self.table.setAccessibleName(tr("Who said what"))
        self.table.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.table.setFrameShape(QFrame.Shape.NoFrame)
        self.table.setStyleSheet(_STYLE)
        self.table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.table.doubleClicked.connect(lambda index: self._rule(index.row()))
        self.setLayout(column(self.table, margin=4))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self._commands = [self._command(number) for number in range(len(_KEYS))]

    def _command(self, side: int) -> Command:
        return Command(
            f"rule-{side + 1}",
            tr("Rule for side {number}").format(number=side + 1),
            partial(self._rule, side),
            (_KEYS[side],),
            "team/" + tr("Rule on the dispute"),
            enabled=lambda: bool(self.stays_open() and self.dispute and self.dispute.sides[side:]),
            group="together",
        )

    def commands(self) -> list[Command]:
        return self._commands

    def stays_open(self) -> bool:
        cursor = self.context.cursor
        return cursor.place is not None and cursor.word.awaits_ruling

    def show_cursor(self) -> None:
        cursor = self.context.cursor
        found = disputes_at(cursor.project, cursor.here)
        self.dispute, more = next(iter(found), None), found[1:]
        self.table.clear()
        if (dispute := self.dispute) is None:
            return
        last = tr("More disputes at this word: {count}").format(count=len(more)) if more else ""
        headings = [tr("Rule with"), tr("Who"), *map(_heading, dispute.differences), last]
        self.table.setColumnCount(len(headings))
        self.table.setHeaderLabels(headings)
        header = self.table.header()
        header.setSectionResizeMode(header.ResizeMode.ResizeToContents)
        header.setStretchLastSection(True)
        for number, side in enumerate(dispute.sides):
            key = key_names(self._commands[number])[0] if number < len(_KEYS) else ""
            values = [difference.values[number] or "—" for difference in dispute.differences]
            item = self.table.add_row(key, _who(side), *map(isolate, values))
            for at, value in enumerate(values, 2):
                if is_arabic_word(value):
                    item.setFont(at, arabic_font(17))
        rows = min(len(dispute.sides), _SIDES_IN_VIEW) * self.table.sizeHintForRow(0)
        self.table.setFixedHeight(header.sizeHint().height() + rows + 6)
        self.setFixedHeight(self.sizeHint().height())

    def _rule(self, side: int) -> None:
        cursor = self.context.cursor
        if self.dispute is not None:
            rule(cursor.project, self.dispute, self.dispute.sides[side])
            if not cursor.word.awaits_ruling:
                cursor.step()
