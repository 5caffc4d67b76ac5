"""The ranked heads and relations of the current segment, in columns of three."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QResizeEvent
from PySide6.QtWidgets import QListView

from annotator.gui.language import tr
from annotator.gui.terms import percent
from annotator.gui.widgets.basic import LEFT, RIGHT, draw_pill, draw_text, isolate, mirrored
from annotator.gui.widgets.painted_list import PaintedList
from annotator.gui.widgets.shaping import width_of
from annotator.gui.widgets.theme import arabic_font, colors, interface_font
from annotator.syntax.tree import ROOT
from annotator.workflow.trees.proposals import LIKELIEST, Option, ProposedTree

ROW_HEIGHT, ROWS = 29, 3
_MARGIN = 4
_CENTRE = Qt.AlignmentFlag.AlignHCenter


def head_name(tree: ProposedTree, head: int) -> str:
    return tr("the root") if head == ROOT else tree.standing.shown[head - 1].form


class HeadsList(PaintedList):
    def __init__(self) -> None:
        super().__init__(ROW_HEIGHT, self._paint_option)
        self.options: Sequence[Option] = ()
        self._heads: list[str] = []
        self._number = 0
        self._bold, self._plain = interface_font(13, bold=True), interface_font(13)
        self._small, self._arabic = interface_font(11), arabic_font(19)
        self.setFlow(QListView.Flow.TopToBottom)
        self.setWrapping(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedHeight(ROWS * ROW_HEIGHT + 4)
        self.setAccessibleName(tr("Heads and relations"))

    def resizeEvent(self, event: QResizeEvent) -> None:
        width = (self.viewport().width() - 1) // (LIKELIEST // ROWS)
        self.setGridSize(QSize(max(1, width), ROW_HEIGHT))
        super().resizeEvent(event)

    def show_options(self, tree: ProposedTree, number: int, options: Sequence[Option]) -> None:
        self.options, self._number = options, number
        self._heads = [head_name(tree, option.arc.head) for option in options]
        self.set_names(
            [
                f"{option.arc.relation} {isolate(head)} {percent(option.probability)}"
                for option, head in zip(options, self._heads, strict=True)
            ]
        )
        self.select(0)

    def _paint_option(self, painter: QPainter, box: QRectF, index: int) -> None:
        if box.intersected(QRectF(self.viewport().rect())).width() < _MARGIN:
            return  # the edge of a column that is out of view
        c, option, selected = colors(), self.options[index], index == self.row
        rest, direction = box.width() - 114, self.layoutDirection()

        def cell(start: float, width: float) -> QRectF:
            placed = QRectF(box.left() + start, box.top(), width, box.height())
            return mirrored(placed, box, direction)

        if index < LIKELIEST:
            self._paint_key(painter, cell(_MARGIN, 21).adjusted(0, 4, 0, -4), index + 1, selected)
        note = tr(", ").join(option.authors)
        if note:
            draw_text(painter, cell(31, 40), note, self._small, c.success)
        else:
            draw_text(painter, cell(31, 40), percent(option.probability), self._plain, c.muted)
        named = min(width_of(option.arc.relation, self._bold, direction) + 2, rest * 0.7)
        draw_text(painter, cell(71, named), option.arc.relation, self._bold, c.text)
        head = cell(71 + named, rest - named + 8)
        if option.arc.head != ROOT:
            # Which way the head lies and how far, since a sentence may hold a word twice.
            offset = option.arc.head - self._number
            way = f"\u2066{'←' if offset > 0 else '→'}{abs(offset)}\u2069"
            draw_text(painter, cell(box.width() - 31, 30), way, self._small, c.muted)
            end = LEFT if self.isRightToLeft() else RIGHT
            painter.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
            draw_text(painter, head, self._heads[index], self._arabic, c.text, end)

    def _paint_key(self, painter: QPainter, box: QRectF, digit: int, selected: bool) -> None:
        c = colors()
        draw_pill(painter, box, c.accent if selected else c.raised, 6)
        draw_text(
            painter, box, str(digit), self._bold, c.on_accent if selected else c.muted, _CENTRE
        )
