"""One paragraph, laid out. It paints on any device and knows nothing of widgets."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, groupby

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QGlyphRun,
    QPainter,
    QRegion,
    QTextLayout,
    QTextOption,
)

from annotator.gui.textview.composing import Composer
from annotator.gui.textview.marks import (
    draw_bar,
    draw_bracket,
    draw_current,
    draw_pennant,
    draw_underline,
)
from annotator.gui.textview.source import Look, ShownWord
from annotator.gui.textview.spans import ends_paragraph
from annotator.gui.textview.typeface import Typeface
from annotator.gui.widgets.basic import RIGHT, draw_pill, draw_text
from annotator.gui.widgets.theme import Colors


@dataclass(slots=True)
class Placed:
    """A word, or as much of it as one line holds. `slot` includes the lines beneath."""

    word: ShownWord
    box: QRectF
    slot: QRectF
    runs: list[QGlyphRun] = field(repr=False)


class Block:
    """`lines` holds each line's words; line `n` begins `n * face.pitch` under the block's top."""

    def __init__(
        self,
        text: str,
        start: int,
        end: int,
        words: Sequence[ShownWord],
        width: float,
        face: Typeface,
    ) -> None:
        self.start, self.end, self.face = start, end, face
        self._width = width
        self._composer = Composer(face)
        layout, spans = self._composer.compose(text, start, words)
        option = QTextOption(RIGHT)
        option.setTextDirection(Qt.LayoutDirection.RightToLeft)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        layout.setCacheEnabled(True)
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            top = line.lineNumber() * face.pitch
            line.setPosition(QPointF(0, top + face.baseline - line.ascent()))
        layout.endLayout()
        self.lines = self._place(layout, spans) if spans else []
        gap = face.paragraph_gap if self.lines and ends_paragraph(text, start, end) else 0
        self.height = len(self.lines) * face.pitch + gap

    def _place(
        self, layout: QTextLayout, spans: list[tuple[ShownWord, int, int]]
    ) -> list[list[Placed]]:
        """Boxes come from the glyphs, as cursor positions are ambiguous where direction changes."""
        face, lines, first = self.face, [], 0
        for number in range(layout.lineCount()):
            line, placed = layout.lineAt(number), []
            low, high = line.textStart(), line.textStart() + line.textLength()
            while first < len(spans) and spans[first][2] <= low:
                first += 1
            for word, start, end in spans[first:]:
                if start >= high:
                    break
                start, end = max(start, low), min(end, high)
                runs = line.glyphRuns(start, end - start)
                bounds = [run.boundingRect() for run in runs]
                left = min((b.left() for b in bounds), default=0.0)
                right = max((b.right() for b in bounds), default=0.0)
                box = QRectF(left, number * face.pitch, right - left, face.word_height)
                spare = max(0.0, self._composer.width_beneath(word) - box.width()) / 2
                slot = box.adjusted(-spare, 0, spare, face.height_beneath)
                placed.append(Placed(word, box, slot, runs))
            lines.append(placed)
        return lines

    def find(self, start: int) -> Placed | None:
        return next((p for line in self.lines for p in line if p.word.start == start), None)

    def line_of(self, offset: int) -> int:
        """The line that holds an offset, or the next word after it."""
        lines = enumerate(self.lines)
        last = max(0, len(self.lines) - 1)
        return next((n for n, line in lines if line and line[-1].word.end > offset), last)

    def word_at(self, point: QPointF) -> ShownWord | None:
        number = int(point.y() // self.face.pitch)
        for placed in self.lines[number] if 0 <= number < len(self.lines) else ():
            if placed.word.selectable and placed.slot.adjusted(-3, 0, 3, 0).contains(point):
                return placed.word
        return None

    def reach(self, slot: QRectF) -> QRect:
        """All that a word may paint on: its marks, its frame, and the tails of its letters."""
        across, up = self.face.size * 0.4, self.face.size * 0.15
        return slot.adjusted(-across, -up, across, up).toAlignedRect()

    def _reaching(self, area: QRegion) -> Iterator[Placed]:
        """The words that may paint on an area. A phrase is painted whole."""
        for line in filter(None, self.lines):
            band = QRectF(-self._width, line[0].slot.top(), 3 * self._width, line[0].slot.height())
            if area.intersects(self.reach(band)):
                for placed in line:
                    if placed.word.phrase is not None or area.intersects(self.reach(placed.slot)):
                        yield placed

    def paint(
        self,
        painter: QPainter,
        look: Callable[[ShownWord], Look],
        colors: Colors,
        part: slice | QRegion,
        current: int | None = None,
        hovered: int | None = None,
    ) -> None:
        """Paint some lines, or the words that reach into an area. The block's top left corner is
        at the painter's origin."""
        face, origin = self.face, QPointF()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        wanted: Iterable[Placed]
        wanted = chain(*self.lines[part]) if isinstance(part, slice) else self._reaching(part)
        words = [(placed, look(placed.word)) for placed in wanted]
        grow, radius = face.size * 0.11, face.size * 0.22
        for placed, style in words:
            if placed.word.start == current:
                draw_current(painter, self._frame(placed, grow), colors, radius)
            elif placed.word.start == hovered:
                draw_pill(painter, self._frame(placed, grow), colors.raised, radius)
            elif style.tint is not None:
                box = placed.box.adjusted(-grow / 2, face.size * 0.2, grow / 2, -face.size * 0.1)
                draw_pill(painter, box, style.tint, radius)
        for placed, style in words:
            color = colors.text if placed.word.start == current else style.color or colors.text
            painter.setPen(color)
            for run in placed.runs:
                painter.drawGlyphRun(origin, run)
            draw_underline(painter, placed.box, style.underline, style.underline_color or color)
            if style.bar is not None:
                draw_bar(painter, placed.box, style.bar)
            if style.mark is not None:
                draw_pennant(painter, placed.box, style.mark)
            for number, text in enumerate(self._composer.own_lines(placed.word)):
                ink = style.gloss if number == face.lines_beneath - 1 else None
                ink = color if face.vowels_first and number == 0 else ink
                self._draw_beneath(painter, placed.slot, number, text, ink or colors.muted)
        for (phrase, _), group in groupby(words, key=lambda w: (w[0].word.phrase, w[0].box.top())):
            if phrase is not None:
                own = list(group)
                (first, style), (last, _) = own[0], own[-1]
                box = first.box.united(last.box)
                draw_bracket(painter, box, colors.muted)
                spare = max(0.0, self._composer.phrase_gloss_width(first.word) - box.width()) / 2
                box.adjust(-spare, 0, spare, 0)
                gloss, ink = first.word.beneath[-1], style.gloss or colors.muted
                self._draw_beneath(painter, box, face.lines_beneath - 1, gloss, ink)

    def _frame(self, placed: Placed, grow: float) -> QRectF:
        """Around a word and its own lines. A phrase's gloss is left out, or it would be cut."""
        frame = placed.slot.adjusted(-grow, 1, grow, 1)
        if placed.word.phrase is not None:
            frame.setHeight(frame.height() - self.face.beneath[-1].height - 2)
        return frame

    def _draw_beneath(
        self, painter: QPainter, slot: QRectF, number: int, text: str, color: QColor
    ) -> None:
        line = self.face.beneath[number]
        top = slot.top() + self.face.word_height + line.top - 1
        box = QRectF(slot.left(), top, slot.width(), line.height)
        draw_text(painter, box, text, line.font, color, Qt.AlignmentFlag.AlignHCenter)
