"""One paragraph, laid out. It paints on any device and knows nothing of widgets."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFontMetricsF,
    QGlyphRun,
    QPainter,
    QTextCharFormat,
    QTextLayout,
    QTextOption,
)

from annotator.gui.textview.marks import (
    draw_bar,
    draw_bracket,
    draw_current,
    draw_pennant,
    draw_underline,
)
from annotator.gui.textview.source import Look, ShownWord
from annotator.gui.textview.spans import ends_paragraph
from annotator.gui.widgets.basic import RIGHT, draw_pill, draw_text
from annotator.gui.widgets.theme import Colors, arabic_font, interface_font

_LAYOUT_CHARACTERS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ufffc]")
_PAD = "\u00a0"


def _units(text: str) -> int:
    """A length as Qt counts it, in UTF-16 units."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def _touching(words: Sequence[ShownWord]) -> list[list[ShownWord]]:
    """Each word with the punctuation that touches it. A run has at most one gloss."""
    runs: list[list[ShownWord]] = []
    for word in words:
        joins = runs and runs[-1][-1].end == word.start
        if joins and not (any(word.beneath) and any(any(other.beneath) for other in runs[-1])):
            runs[-1].append(word)
        else:
            runs.append([word])
    return runs


class Typeface:
    """The fonts and distances for a size of text. Lines leave room for stacked vowel marks."""

    def __init__(self, size: int = 28, lines_beneath: int = 0) -> None:
        self.size, self.lines_beneath = size, lines_beneath
        self.font = arabic_font(size)
        self.font.setWordSpacing(size * 0.1)  # Amiri kerns some words until they touch
        self.small = interface_font(max(11, round(size * 0.42)))
        self.metrics, self.small_metrics = QFontMetricsF(self.font), QFontMetricsF(self.small)
        self.baseline = round(size * 1.25)
        self.word_height = round(size * 1.85)
        self.small_height = round(self.small.pixelSize() * 1.35)
        self.pitch = round(size * 2.0) + lines_beneath * self.small_height
        self.paragraph_gap = round(size * 0.4)
        self.widest_beneath = size * 6.0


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
        layout, spans = self._compose(text, words)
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

    def _own_lines(self, word: ShownWord) -> tuple[str, ...]:
        return word.beneath[: self.face.lines_beneath - (word.phrase is not None)]

    def _width_beneath(self, word: ShownWord) -> float:
        face = self.face
        widest = max(map(face.small_metrics.horizontalAdvance, self._own_lines(word)), default=0.0)
        return min(widest + 1, face.widest_beneath) if widest else 0.0

    def _phrase_gloss_width(self, word: ShownWord) -> float:
        width = self.face.small_metrics.horizontalAdvance(word.beneath[-1]) + 1
        return min(width, 2 * self.face.widest_beneath)

    def _spare_beside_phrases(
        self, text: str, words: Sequence[ShownWord]
    ) -> tuple[dict[int, float], dict[int, float]]:
        """How far each phrase's gloss sticks out: by its first word's start, and by its last's."""
        before, after = {}, {}
        for phrase, group in groupby(words, key=lambda word: word.phrase):
            if phrase is not None:
                own = list(group)
                shown = " ".join(word.shown or text[word.start : word.end] for word in own)
                width = self._phrase_gloss_width(own[0]) + self.face.size * 0.15
                spare = (width - self.face.metrics.horizontalAdvance(shown)) / 2
                before[own[0].start] = after[own[-1].start] = spare
        return before, after

    def _compose(
        self, text: str, words: Sequence[ShownWord]
    ) -> tuple[QTextLayout, list[tuple[ShownWord, int, int]]]:
        """The text as shown, with each word's place in it. Spaces widen words to fit glosses."""
        parts, spans, formats = [], [], []
        done, length, phrase = self.start, 0, None
        before_phrase, after_phrase = self._spare_beside_phrases(text, words)
        for run in _touching(words):
            pieces = [word.shown or text[word.start : word.end] for word in run]
            before, after = self._spare_beside(run, pieces)
            for word in run:
                before = max(before, before_phrase.get(word.start, 0.0))
                after = max(after, after_phrase.get(word.start, 0.0))
            gap = text[done : run[0].start]
            parts.append(_PAD if gap and phrase is not None and phrase == run[0].phrase else gap)
            length += _units(parts[-1])
            if before > 0:
                formats.append(self._spacer(length, before))
                parts.append(_PAD)
                length += 1
            for word, piece in zip(run, pieces, strict=True):
                spans.append((word, length, length + _units(piece)))
                parts.append(piece)
                length += _units(piece)
            if after > 0:
                formats.append(self._spacer(length, after))
                parts.append(_PAD)
                length += 1
            done, phrase = run[-1].end, run[-1].phrase
        layout = QTextLayout(_LAYOUT_CHARACTERS.sub(" ", "".join(parts)), self.face.font)
        layout.setFormats(formats)
        return layout, spans

    def _spare_beside(self, run: list[ShownWord], pieces: list[str]) -> tuple[float, float]:
        """How far a gloss sticks out before and after its word and the word's punctuation."""
        advance = self.face.metrics.horizontalAdvance
        for at, word in enumerate(run):
            if beneath := self._width_beneath(word):
                spare = (beneath + self.face.size * 0.15 - advance(pieces[at])) / 2
                return spare - advance("".join(pieces[:at])), spare - advance(
                    "".join(pieces[at + 1 :])
                )
        return 0.0, 0.0

    def _spacer(self, position: int, width: float) -> QTextLayout.FormatRange:
        style = QTextCharFormat()
        style.setFontLetterSpacingType(self.face.font.SpacingType.AbsoluteSpacing)
        style.setFontLetterSpacing(width - self.face.metrics.horizontalAdvance(_PAD))
        spacer = QTextLayout.FormatRange()
        spacer.start, spacer.length, spacer.format = position, 1, style
        return spacer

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
                spare = max(0.0, self._width_beneath(word) - box.width()) / 2
                slot = box.adjusted(-spare, 0, spare, face.lines_beneath * face.small_height)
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

    def paint(
        self,
        painter: QPainter,
        look: Callable[[ShownWord], Look],
        colors: Colors,
        lines: slice = slice(None),
        current: int | None = None,
        hovered: int | None = None,
    ) -> None:
        """Paint some lines, with the block's top left corner at the painter's origin."""
        face, origin = self.face, QPointF()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        words = [(placed, look(placed.word)) for line in self.lines[lines] for placed in line]
        grow, radius = face.size * 0.11, face.size * 0.22
        for placed, style in words:
            if placed.word.start == current:
                draw_current(painter, placed.slot.adjusted(-grow, 1, grow, 1), colors, radius)
            elif placed.word.start == hovered:
                draw_pill(painter, placed.slot.adjusted(-grow, 1, grow, 1), colors.raised, radius)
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
            for number, text in enumerate(self._own_lines(placed.word)):
                ink = style.gloss if number == face.lines_beneath - 1 else None
                self._draw_beneath(painter, placed.slot, number, text, ink or colors.muted)
        for (phrase, _), group in groupby(words, key=lambda w: (w[0].word.phrase, w[0].box.top())):
            if phrase is not None:
                own = list(group)
                (first, style), (last, _) = own[0], own[-1]
                box = first.box.united(last.box)
                draw_bracket(painter, box, colors.muted)
                spare = max(0.0, self._phrase_gloss_width(first.word) - box.width()) / 2
                box.adjust(-spare, 0, spare, 0)
                gloss, ink = first.word.beneath[-1], style.gloss or colors.muted
                self._draw_beneath(painter, box, face.lines_beneath - 1, gloss, ink)

    def _draw_beneath(
        self, painter: QPainter, slot: QRectF, number: int, text: str, color: QColor
    ) -> None:
        face = self.face
        top = slot.top() + face.word_height + number * face.small_height - 1
        box = QRectF(slot.left(), top, slot.width(), face.small_height)
        draw_text(painter, box, text, face.small, color, Qt.AlignmentFlag.AlignHCenter)
