"""A tree laid out right to left as strokes and labels, for the screen and for files alike.

Each segment has a column: its relation, its form, and its tag. An arc rises from beside its head's
relation and comes down on its dependent's, so a relation stays by its segment however long the arc.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QFont, QFontMetricsF

from annotator.gui.annotate.source import state_looks
from annotator.gui.textview import Underline
from annotator.gui.widgets.theme import Colors, arabic_font, interface_font
from annotator.morphology.analysis import Segment
from annotator.syntax.tree import ROOT, Arc
from annotator.workflow.trees.proposals import ProposedTree, State

Point = tuple[float, float]

LEVEL = 17.0
"""The height of one level of arcs, where there is room."""
ROWS = 68.0
"""The height of a column."""
MARGIN = 10.0
_RELATION_ROW, _FORM_ROW, _TAG_ROW = 9.0, 36.0, 59.0
_NARROWEST, _WIDEST, _GAP = 34.0, 220.0, 12.0
_STEM, _TRUNK, _CORNER, _ARROW = 5.0, 9.0, 5.0, 3.2
_DASHES = {Underline.DOTTED: (1.5, 2.5), Underline.DASHED: (6.0, 3.0)}


class Style(NamedTuple):
    pixels: int
    arabic: bool = False
    bold: bool = False


FORM, RELATION, TAG = Style(22, arabic=True), Style(12), Style(10)


class Stroke(NamedTuple):
    """A line through some points; with no width, the shape that they enclose."""

    points: Sequence[Point]
    color: QColor
    width: float = 0.0
    dashes: Sequence[float] = ()


class Label(NamedTuple):
    """Text around its centre."""

    centre: Point
    text: str
    style: Style
    color: QColor


@lru_cache(maxsize=16)
def font_of(style: Style) -> QFont:
    return (arabic_font if style.arabic else interface_font)(style.pixels, style.bold)


@lru_cache(maxsize=4096)
def width_of(text: str, style: Style) -> float:
    return QFontMetricsF(font_of(style)).horizontalAdvance(text)


def _form(segment: Segment) -> str:
    form = segment.form
    while width_of(form, FORM) > _WIDEST:
        form = form[: len(form) * 3 // 4] + "…"
    return form


def _tag(shown: Segment, analysed: Segment) -> str:
    return " ".join(filter(None, (shown.upos, analysed.features.get("Case", "").lower())))


def levels_of(arcs: Sequence[Arc]) -> list[int]:
    """How high each arc runs: one level above every shorter arc that it overlaps."""
    levels, reached = [0] * len(arcs), [0] * (len(arcs) + 1)
    spans = [(*sorted((n, arc.head)), n) for n, arc in enumerate(arcs, 1) if arc.head != ROOT]
    for first, last, number in sorted(spans, key=lambda span: span[1] - span[0]):
        levels[number - 1] = level = max(reached[first:last]) + 1
        reached[first:last] = [level] * (last - first)
    return levels


class Picture:
    """`arcs` may differ from the tree's own, to show an arc that is being tried.

    With a `height` the arcs are squeezed into it; otherwise they take what they need. Each form
    gets `slack` times its width.
    """

    def __init__(
        self, tree: ProposedTree, arcs: Sequence[Arc], height: float | None = None, slack: float = 1
    ) -> None:
        self.tree, self.arcs, self.levels = tree, arcs, levels_of(arcs)
        self.forms = list(map(_form, tree.standing.shown))
        self._tags = list(map(_tag, tree.standing.shown, tree.standing.analysed))
        self._widths = [
            _GAP
            + max(
                _NARROWEST,
                slack * width_of(form, FORM),
                width_of(tag, TAG),
                width_of(arc.relation, RELATION),
            )
            for form, tag, arc in zip(self.forms, self._tags, tree.arcs, strict=True)
        ]
        self.width = sum(self._widths) + 2 * MARGIN
        self._lefts = [self.width - MARGIN - done for done in accumulate(self._widths)]
        storeys = max(self.levels) + 1
        self.height = height or storeys * LEVEL + _STEM + ROWS + MARGIN
        self._floor = self.height - ROWS
        self.level_height = min(LEVEL, (self._floor - _STEM) / storeys)
        self._ceiling = self._floor - _STEM - storeys * self.level_height

    def column(self, number: int) -> QRectF:
        return QRectF(self._lefts[number - 1], self._floor, self._widths[number - 1], ROWS)

    def centre(self, number: int) -> float:
        return self._lefts[number - 1] + self._widths[number - 1] / 2

    def number_at(self, x: float) -> int:
        """The segment whose column is nearest."""
        return next((n for n, left in enumerate(self._lefts, 1) if left <= x), len(self._lefts))

    def run_of(self, number: int) -> float:
        """The height at which a segment's arc runs."""
        return self._floor - _STEM - self.levels[number - 1] * self.level_height

    def shapes(
        self, colors: Colors, current: int = 0, left: float = 0, right: float = float("inf")
    ) -> Iterator[Stroke | Label]:
        """What lies between `left` and `right`. The `current` segment's arc stands out."""
        looks, conflicts = state_looks(colors), {found.segment for found in self.tree.conflicts}
        for number in sorted(range(1, len(self.arcs) + 1), key=lambda n: n == current):
            arc, look = self.arcs[number - 1], looks[self.tree.states[number - 1]]
            tried = arc != self.tree.arcs[number - 1]
            if tried:
                look = looks[State.PROPOSED]
            letters = look.color or colors.text
            ink, dashes = look.underline_color or letters, _DASHES.get(look.underline, ())
            ends = self.centre(number), self.centre(arc.head or number)
            if min(ends) < right and max(ends) > left:
                chosen = number == current
                color = colors.accent if chosen else ink
                yield from self._arrow(number, color, 2.2 if chosen else 1.2, dashes)
            if (box := self.column(number)).left() < right and box.right() > left:
                x, top = ends[0], box.top()
                yield Label((x, top + _RELATION_ROW), arc.relation, RELATION, letters)
                if look.underline is not Underline.NONE:
                    width, wavy = width_of(arc.relation, RELATION), look.underline is Underline.WAVY
                    yield Stroke(
                        _underline(x, top + 2 * _RELATION_ROW, width, wavy), ink, 1.2, dashes
                    )
                settled = self.tree.standing.settled[number - 1]
                color = colors.text if settled else colors.muted
                yield Label((x, top + _FORM_ROW), self.forms[number - 1], FORM, color)
                tag = Label((x, top + _TAG_ROW), self._tags[number - 1], TAG, colors.muted)
                if number in conflicts:
                    style = TAG._replace(bold=True)
                    tag = tag._replace(text=f"{tag.text}!", style=style, color=colors.danger)
                yield tag

    def _arrow(
        self, number: int, color: QColor, width: float, dashes: Sequence[float]
    ) -> Iterator[Stroke]:
        head, x, floor = self.arcs[number - 1].head, self.centre(number), self._floor
        neck = floor - 2 * _ARROW
        if head == ROOT:
            points = [(x, self._ceiling), (x, neck)]
        else:
            way = 1 if x > self.centre(head) else -1
            start, y = self.centre(head) + way * _TRUNK, self.run_of(number)
            bend = min(_CORNER, neck - y)
            curve = ((0, bend), (0.3 * bend, 0.3 * bend), (bend, 0))
            points = [(start, floor), *((start + way * dx, y + dy) for dx, dy in curve)]
            points += [*((x - way * dx, y + dy) for dx, dy in reversed(curve)), (x, neck)]
        yield Stroke(points, color, width, dashes)
        yield Stroke([(x - _ARROW, neck), (x + _ARROW, neck), (x, floor)], color)


def _underline(centre: float, y: float, width: float, wavy: bool) -> list[Point]:
    left = centre - width / 2
    if wavy:
        return [(left + 3 * n, y + n % 2 * 2 - 1) for n in range(int(width / 3) + 1)]
    return [(left, y), (left + width, y)]
