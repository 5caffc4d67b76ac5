"""The list beside the text while a person works through flags, doubts or disagreements."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter
from PySide6.QtWidgets import QFrame

from annotator.gui.annotate.keyword_in_context import draw_context, spoken_context
from annotator.gui.annotate.wording import brief
from annotator.gui.commands.actions import Command
from annotator.gui.commands.buttons import tool_button
from annotator.gui.language import tr
from annotator.gui.terms import term
from annotator.gui.widgets.basic import column, draw_text, label, row
from annotator.gui.widgets.painted_list import PaintedList
from annotator.gui.widgets.theme import colors, interface_font
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.annotate.routes import Route
from annotator.workflow.project import Change
from annotator.workflow.review.occurrences import Occurrence, occurrences

Caption = Callable[[Occurrence], str]


def what_it_says(found: Occurrence) -> str:
    return brief(found.analysis) if found.analysis else ""


class RoutePanel(QFrame):
    """The usual keys decide each word, and a decision leads to the list's next one."""

    def __init__(self, cursor: Cursor) -> None:
        super().__init__()
        self._cursor = cursor
        self._route: Route | None = None
        self._rows: dict[int, Occurrence | None] = {}
        self.caption: Caption = lambda found: ""
        self._rulings = False
        self.title, self.count = label(role="heading"), label(role="small")
        self.list = PaintedList(54, self._paint_row, self._name_row)
        self.list.pressed.connect(lambda index: self._visit(index.row()))
        close = tool_button(Command("", tr("Close"), self.leave, ("Esc",), icon="ph.x"), False)
        self.help = label(role="small", wrap=True)
        self.detail = label(wrap=True)
        self._actions = row(spacing=4)
        top = row(self.title, self.count, None, close)
        for line in (top, self.detail, self.help):
            line.setContentsMargins(8, 0, 2, 0)
        self.setLayout(
            column(top, self.list, self.detail, self._actions, self.help, spacing=4, margin=6)
        )
        self.setProperty("role", "card")
        self.setFixedWidth(360)
        self.hide()

    @property
    def adjudicating(self) -> bool:
        """Whether a choice made now is a ruling."""
        return self.rulings and self._cursor.word.awaits_ruling

    @property
    def rulings(self) -> bool:
        """Whether the list being followed is one of disputes to rule on."""
        return self._rulings and self._cursor.route is not None

    def take(
        self, route: Route, caption: Caption, rulings: bool = False, actions: Sequence[Command] = ()
    ) -> bool:
        """`actions` concern the current row, and get a button each."""
        while item := self._actions.takeAt(0):
            if widget := item.widget():
                widget.deleteLater()
        for command in actions:
            self._actions.addWidget(tool_button(command))
        self.caption, self._rulings = caption, rulings
        keys = tr("F8 and Shift+F8 move along the list. Esc leaves it.")
        self.help.setText(tr("Your choice is the ruling.") + " " + keys if rulings else keys)
        return self._cursor.take(route)

    def leave(self) -> None:
        if self._cursor.route is not None:
            self._cursor.take(None)

    def _visit(self, index: int) -> None:
        if found := self.occurrence(index):
            self._cursor.move_to(found.word.place)

    def follow(self, change: Change) -> None:
        self._rows.clear()
        self.list.viewport().update()
        if self._rulings and self._cursor.project.blind:
            self._cursor.route = None

    def show_route(self) -> None:
        route = self._cursor.route
        if route is not self._route:
            self._route = route
            self._rows.clear()
            self.list.set_count(len(route.places) if route else 0)
            self.setVisible(route is not None)
        if route is not None:
            self.title.setText(term(route.name))
            self.list.setAccessibleName(term(route.name))
            counts = {"done": f"{self._cursor.stop + 1:,}", "all": f"{len(route.places):,}"}
            self.count.setText(tr("{done} of {all}").format(**counts))
            self.list.select(self._cursor.stop)
            # A caption that its row cuts short is given whole under the list.
            found = self.occurrence(self._cursor.stop)
            text = self._caption_of(found) if found else ""
            self.detail.setText(text)
            room = self.width() - 44
            self.detail.setVisible(QFontMetricsF(interface_font(12)).horizontalAdvance(text) > room)

    def occurrence(self, index: int) -> Occurrence | None:
        if index not in self._rows and self._route is not None and index < len(self._route.places):
            found = occurrences(self._cursor.project, [self._route.places[index]])
            self._rows[index] = found[0] if found else None
        return self._rows.get(index)

    def _name_row(self, index: int) -> str:
        found = self.occurrence(index)
        return f"{spoken_context(found)} · {self._caption_of(found)}" if found else ""

    def _caption_of(self, found: Occurrence) -> str:
        pending = self._route is not None and self._route.pending(found.word)
        return self.caption(found) if pending else "✓ " + tr("done")

    def _paint_row(self, painter: QPainter, box: QRectF, index: int) -> None:
        if (found := self.occurrence(index)) is None or self._route is None:
            return
        c, box = colors(), box.adjusted(8, 2, -8, -4)
        draw_context(painter, box.adjusted(0, 0, 0, -18), found, 19)
        pending = self._route.pending(found.word)
        text = self._caption_of(found)
        lower, centre = box.adjusted(0, 31, 0, 0), Qt.AlignmentFlag.AlignHCenter
        draw_text(
            painter, lower, text, interface_font(12), c.muted if pending else c.success, centre
        )
