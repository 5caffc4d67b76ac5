"""The ranked readings of the current word."""

from collections import deque
from collections.abc import Callable, Sequence
from functools import lru_cache
from math import ceil
from typing import NamedTuple

from PySide6.QtCore import QEvent, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPainter, QPaintEvent, QPen, QPixmap
from PySide6.QtWidgets import QToolTip

from annotator.gui.annotate.remarks import probability
from annotator.gui.annotate.wording import gloss_of, segments_of, summary
from annotator.gui.language import tr
from annotator.gui.terms import phrase
from annotator.gui.widgets.basic import (
    RIGHT,
    draw_meter,
    draw_text,
    isolate,
    mirrored,
    tooltip,
)
from annotator.gui.widgets.painted_list import PaintedList, draw_row_backing
from annotator.gui.widgets.shaping import width_of
from annotator.gui.widgets.theme import DARK, arabic_font, colors, interface_font
from annotator.morphology.analysis import Analysis, Columns, Origin
from annotator.morphology.describe import describe_reading
from annotator.ranking.base import RankedReading

ROW_HEIGHT, ROWS_IN_VIEW = 42, 5
_VOWELS, _OTHER = 22, 19  # sizes of Arabic text
_UPPER, _LOWER = (0, 3, 0, -20), (0, 22, 0, -4)  # a cell's two lines
_RTL = Qt.LayoutDirection.RightToLeft
_CENTRE = Qt.AlignmentFlag.AlignHCenter
_KEPT_AHEAD = 3

TagsOf = Callable[[Analysis], Sequence[Columns]]


class Row(NamedTuple):
    """A reading with the ending that it is shown with, and a note such as who chose it."""

    reading: RankedReading
    analysis: Analysis
    note: str = ""


def _origin(analysis: Analysis) -> str:
    if analysis.origin is Origin.GUESS:
        return tr("not in the lexicon")
    return tr("your entry") if analysis.origin is Origin.USER else ""


@lru_cache(maxsize=4)
def _columns(
    left: float, whole: float, height: float, direction: Qt.LayoutDirection
) -> Sequence[QRectF]:
    """Key, probability, vowels, segments, lemma, and the rest for gloss and tag."""
    box = QRectF(left, 0, whole, height)
    unit = min(1.15, max(0.62, (box.width() - 260) / 700))
    widths = [34, 104, 160 * unit, 140 * unit, 110 * unit]
    # Arabic hangs on a column's right edge, so the wide gap is the one on that side.
    gaps = [8, 4, 24, 10, 10, 10] if direction == _RTL else [8, 4, 6, 10, 10, 24]
    widths.append(box.width() - sum(widths) - sum(gaps) - 10)
    cells, x = [], box.left()
    for gap, width in zip(gaps, widths, strict=True):
        cells.append(mirrored(QRectF(x + gap, box.top(), width, box.height()), box, direction))
        x += gap + width
    return cells


def _draw_arabic(painter: QPainter, cell: QRectF, text: str, pixels: int, color: QColor) -> None:
    """A long word shrinks before it is cut. It sits low, as marks stack higher than they hang."""
    width = width_of(text, arabic_font(pixels), _RTL) + 2
    font = arabic_font(max(13, min(pixels, int(pixels * cell.width() / width))))
    draw_text(painter, cell.translated(0, 1), text, font, color, RIGHT)


class _PaintedAhead(NamedTuple):
    rows: Sequence[Row]
    conditions: tuple[object, ...]
    picture: QPixmap


class ReadingsList(PaintedList):
    def __init__(self) -> None:
        super().__init__(ROW_HEIGHT, self._paint_reading, self._name_reading)
        self.rows: Sequence[Row] = ()
        self.empty_text = ""
        self.tags_of: TagsOf = lambda analysis: ()
        self._ahead: deque[_PaintedAhead] = deque(maxlen=_KEPT_AHEAD)
        self._plain, self._bold = interface_font(), interface_font(13, bold=True)
        self._small = interface_font(12)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setAccessibleName(tr("Readings"))
        self.setMinimumHeight(2 * ROW_HEIGHT)

    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), ROWS_IN_VIEW * ROW_HEIGHT)

    def _name_reading(self, index: int) -> str:
        if index >= len(self.rows):
            return ""
        reading, analysis, note = self.rows[index]
        parts = (probability(reading.probability), summary(analysis, with_ending=True), note)
        return " · ".join(filter(None, parts))

    def show_rows(self, rows: Sequence[Row], selected: int) -> None:
        if rows != self.rows:
            self.rows = rows
            self.set_count(len(rows))
        self.select(selected)

    def paint_ahead(self, rows: Sequence[Row], tags_of: TagsOf) -> None:
        """Paint a list that a key may be about to show, with its first row selected."""
        size, ratio = self.viewport().size(), self.devicePixelRatioF()
        if size.isEmpty():
            return
        picture = QPixmap(size * ratio)
        picture.setDevicePixelRatio(ratio)
        picture.fill(colors().surface)
        with QPainter(picture) as painter:
            for index, row in enumerate(rows[: ceil(size.height() / ROW_HEIGHT)]):
                box = QRectF(0, index * ROW_HEIGHT, size.width(), ROW_HEIGHT)
                painter.setLayoutDirection(self.layoutDirection())
                if index == 0:
                    draw_row_backing(painter, box, True)
                self._paint_row(painter, box, index, row, index == 0, tags_of)
        self._ahead.append(_PaintedAhead(rows, self._conditions(), picture))

    def _conditions(self) -> tuple[object, ...]:
        return self.viewport().size(), self.devicePixelRatioF(), colors() is DARK

    def _take_painted(self) -> QPixmap | None:
        """The picture of these very rows, if there is one. Pictures serve one painting only."""
        ahead, self._ahead = self._ahead, deque(maxlen=_KEPT_AHEAD)
        if self.row or self.verticalScrollBar().value() or self.underMouse():
            return None
        for rows, conditions, picture in ahead:
            same_word = rows[0].reading is self.rows[0].reading
            if same_word and rows == self.rows and conditions == self._conditions():
                return picture
        return None

    def _paint_reading(self, painter: QPainter, box: QRectF, index: int) -> None:
        self._paint_row(painter, box, index, self.rows[index], index == self.row, self.tags_of)

    def _paint_row(
        self, painter: QPainter, box: QRectF, index: int, row: Row, selected: bool, tags_of: TagsOf
    ) -> None:
        c, analysis, direction = colors(), row.analysis, self.layoutDirection()
        cells = _columns(box.left(), box.width(), box.height(), direction)
        key, share, vowels, segments, lemma, words = (at.translated(0, box.top()) for at in cells)
        if index < 9:
            self._paint_key(painter, key.adjusted(5, 9, -5, -9), index + 1, selected)
        self._paint_share(painter, share, row.reading, selected)
        lower = words.adjusted(*_LOWER)
        tag = " · ".join(filter(None, (phrase(describe_reading(analysis)), _origin(analysis))))
        tags = "+".join(one.upos or "_" for one in tags_of(analysis))
        tag = " · ".join(filter(None, (tags and isolate(tags), tag)))
        draw_text(painter, lower, tag, self._small, c.muted)
        upper = words.adjusted(*_UPPER)
        if row.note:
            width = min(width_of(row.note, self._small, direction) + 4, upper.width() / 2)
            draw_text(painter, self._part(upper, -width), row.note, self._small, c.success)
            upper = self._part(upper, upper.width() - width - 8)
        draw_text(painter, upper, isolate(gloss_of(analysis) or "—"), self._plain, c.text)
        painter.setLayoutDirection(_RTL)
        _draw_arabic(painter, vowels, analysis.vocalized or "—", _VOWELS, c.text)
        _draw_arabic(painter, segments, segments_of(analysis), _OTHER, c.muted)
        _draw_arabic(painter, lemma, analysis.lemma, _OTHER, c.text)

    def _part(self, box: QRectF, width: float) -> QRectF:
        """The start of a box, or its end if the width is negative."""
        left = box.left() if width >= 0 else box.right() + width
        part = QRectF(left, box.top(), abs(width), box.height())
        return mirrored(part, box, self.layoutDirection())

    def _paint_key(self, painter: QPainter, box: QRectF, number: int, selected: bool) -> None:
        c = colors()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(c.accent if selected else c.border, 1))
        painter.setBrush(c.accent if selected else c.surface)
        painter.drawRoundedRect(box.translated(0.5, 0.5), 6, 6)
        draw_text(
            painter, box, str(number), self._bold, c.on_accent if selected else c.muted, _CENTRE
        )

    def _paint_share(
        self, painter: QPainter, box: QRectF, reading: RankedReading, selected: bool
    ) -> None:
        c = colors()
        if reading.possibility is not None and reading.necessity is not None:
            measures = f"\u2066Π {reading.possibility:.2f}   N {reading.necessity:.2f}\u2069"
            draw_text(painter, box.adjusted(*_LOWER), measures, self._small, c.muted)
            box = box.adjusted(*_UPPER)
        bar = self._part(QRectF(box.left(), box.center().y() - 3, box.width(), 6), 58)
        draw_meter(painter, bar, reading.probability, c.accent if selected else c.faint)
        figure, end = probability(reading.probability), Qt.AlignmentFlag.AlignTrailing
        draw_text(painter, box, figure, self._bold, c.text if selected else c.muted, end)

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent) or not self.indexAt(event.pos()).isValid():
            return super().viewportEvent(event)
        reading, analysis, note = self.rows[self.indexAt(event.pos()).row()]
        lines = [analysis.gloss, note]
        lines += [f"\u200e{s.form}\u200e  {s.upos}  {s.feats}" for s in self.tags_of(analysis)]
        lines += [analysis.tag, analysis.lemma_id]
        if reading.possibility is not None:
            lines.append(tr("Π is the reading's possibility, and N its necessity."))
        QToolTip.showText(event.globalPos(), tooltip("\n".join(filter(None, lines))), self)
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        if picture := self._take_painted():
            with QPainter(self.viewport()) as painter:
                painter.drawPixmap(0, 0, picture)
            return
        super().paintEvent(event)
        if not self.rows:
            with QPainter(self.viewport()) as painter:
                box = QRectF(self.viewport().rect())
                draw_text(painter, box, self.empty_text, self.font(), colors().muted, _CENTRE)

    def paint_heading(self, painter: QPainter, height: float) -> None:
        """Name the columns, in a strip as wide as this list."""
        box = QRectF(self.viewport().geometry())
        cells = _columns(box.left(), box.width(), height, self.layoutDirection())
        font, color = interface_font(11), colors().muted
        draw_text(painter, cells[1], tr("Probability"), font, color)
        for cell, text in zip(cells[2:5], (tr("Vowels"), tr("Segments"), tr("Lemma")), strict=True):
            draw_text(painter, cell, text, font, color, RIGHT)
        draw_text(painter, cells[5], tr("Gloss and grammar"), font, color)
