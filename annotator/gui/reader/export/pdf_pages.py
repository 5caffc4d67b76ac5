"""The pages of a PDF handout, laid out as the page on the screen is."""

import os
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QLocale, QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QGuiApplication, QPageSize, QPainter, QPdfWriter
from PySide6.QtWidgets import QApplication

from annotator.gui.reader.text.source import view_word
from annotator.gui.textview import Look, ShownWord, Underline
from annotator.gui.textview.block import Block, Typeface
from annotator.gui.textview.spans import span_at
from annotator.gui.widgets.basic import draw_text, isolate
from annotator.gui.widgets.theme import LIGHT, arabic_font, interface_font
from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError
from annotator.workflow.project import Project
from annotator.workflow.reader.export.format import LearnerOptions
from annotator.workflow.reader.export.handout import LEGEND, Handout, handouts
from annotator.workflow.reader.text.display import Shown, in_order

_DPI, _MARGIN, _SIZE = 96, 64, 26
_CENTRE = Qt.AlignmentFlag.AlignHCenter


class _Pages:
    """Fills pages from the top, a line at a time."""

    def __init__(self, writer: QPdfWriter, painter: QPainter, face: Typeface) -> None:
        self._writer, self._painter, self._face = writer, painter, face
        self._width, self._bottom = writer.width() - 2 * _MARGIN, writer.height() - _MARGIN
        self._number, self._y = 0, 0.0
        self._shown: dict[int, Shown] = {}

    def _turn(self) -> None:
        if self._number:
            self._writer.newPage()
        self._number, self._y = self._number + 1, _MARGIN
        for down, text in ((8, str(self._number)), (24, LEGEND)):
            box = QRectF(_MARGIN, self._bottom + down, self._width, 16)
            draw_text(self._painter, box, text, interface_font(10), LIGHT.muted, _CENTRE)

    def add(self, handout: Handout) -> None:
        self._turn()
        if handout.heading:
            box = QRectF(_MARGIN, self._y, self._width, 2 * _SIZE)
            title = isolate(in_order(handout.heading))
            draw_text(self._painter, box, title, arabic_font(_SIZE + 2), LIGHT.accent, _CENTRE)
            self._y += 2.6 * _SIZE
        if handout.notice:
            box = QRectF(_MARGIN, self._y, self._width, _SIZE)
            draw_text(
                self._painter, box, handout.notice, interface_font(12), LIGHT.warning, _CENTRE
            )
            self._y += 1.4 * _SIZE
        pitch = self._face.pitch
        for block in self._blocks(handout):
            for line in range(len(block.lines)):
                if self._y + pitch > self._bottom:
                    self._turn()
                self._painter.save()
                self._painter.translate(QPointF(_MARGIN, self._y - line * pitch))
                block.paint(self._painter, self._look, LIGHT, slice(line, line + 1))
                self._painter.restore()
                self._y += pitch
            self._y += block.height - len(block.lines) * pitch

    def _blocks(self, handout: Handout) -> Iterator[Block]:
        text, tokens = handout.text, handout.tokens
        waiting = next(tokens, None)
        while waiting is not None:
            start, end = span_at(text, waiting.start)
            self._shown = {}
            while waiting is not None and waiting.start < end:
                self._shown[waiting.start] = waiting
                waiting = next(tokens, None)
            words = list(map(view_word, self._shown.values()))
            yield Block(text, start, end, words, self._width, self._face)

    def _look(self, word: ShownWord) -> Look:
        shown = self._shown[word.start]
        doubtful = shown.meaning and shown.meaning.doubtful
        return Look(
            underline=Underline.DOTTED if doubtful else Underline.NONE,
            underline_color=LIGHT.warning,
            gloss=LIGHT.warning if shown.doubtful_gloss else None,
        )


def write_pages(project: Project, path: Path, options: LearnerOptions) -> int:
    """Any thread may call it once there is an application; without one it needs no display."""
    if QGuiApplication.instance() is None:
        # Elsewhere Qt needs no display, and its offscreen platform would find no system fonts.
        QApplication(["annotator", *(["-platform", "offscreen"] if os.name == "posix" else [])])
    letter = QLocale.system().measurementSystem() == QLocale.MeasurementSystem.ImperialUSSystem
    count = 0
    with replacing(path) as scratch:
        writer = QPdfWriter(str(scratch))
        writer.setPageSize(
            QPageSize(QPageSize.PageSizeId.Letter if letter else QPageSize.PageSizeId.A4)
        )
        writer.setPageMargins(QMarginsF())
        writer.setResolution(_DPI)
        writer.setCreator("Arabic Annotator")
        with QPainter(writer) as painter:
            painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
            pages = _Pages(writer, painter, Typeface(_SIZE, options.display.lines_beneath))
            for handout in handouts(project, options):
                writer.setTitle(writer.title() or handout.title)
                pages.add(handout)
                count += 1
        # Qt says nothing when the disk fills up.
        if not scratch.read_bytes().rstrip().endswith(b"%%EOF"):
            raise AnnotatorError(f"Cannot write {path}: the disk may be full.")
    return count
