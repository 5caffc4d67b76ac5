"""A word drawn in the middle of its context."""

import unicodedata

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter

from annotator.gui.widgets.basic import ARABIC_LETTER_MARK, LEFT, RIGHT, draw_text
from annotator.gui.widgets.theme import arabic_font, colors
from annotator.workflow.review.occurrences import Occurrence

_GAP = 8
_MARKS = {"L": "\u200e", "R": "\u200f", "AL": ARABIC_LETTER_MARK}


def _as_after(earlier: str, text: str) -> str:
    """Text cut from a line, with its digits ordered as the last letter before them orders them."""
    kinds = map(unicodedata.bidirectional, reversed(earlier))
    return next((_MARKS[kind] for kind in kinds if kind in _MARKS), ARABIC_LETTER_MARK) + text


def spoken_context(found: Occurrence) -> str:
    return f"{found.word.form}: {found.before} {found.word.form} {found.after}"


def draw_context(painter: QPainter, box: QRectF, found: Occurrence, pixels: int = 20) -> None:
    """The words of a list line up, and each side keeps the whole words nearest to them."""
    c, plain, bold = colors(), arabic_font(pixels), arabic_font(pixels, bold=True)
    width = min(QFontMetricsF(bold).horizontalAdvance(found.word.form) + 2, box.width())
    side, metrics = max(0.0, (box.width() - width) / 2 - _GAP), QFontMetricsF(plain)
    before, after = found.before.split(), found.after.split()
    cut = ""
    while before and metrics.horizontalAdvance(" ".join(before)) >= side:
        cut += before.pop(0)
    while after and metrics.horizontalAdvance(" ".join(after)) >= side:
        del after[-1]
    painter.save()
    painter.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
    middle = QRectF(box.center().x() - width / 2, box.top(), width, box.height())
    draw_text(
        painter,
        middle,
        _as_after(found.before, found.word.form),
        bold,
        c.accent,
        Qt.AlignmentFlag.AlignHCenter,
    )
    right = box.adjusted(box.width() - side, 0, 0, 0)
    draw_text(painter, right, _as_after(cut, " ".join(before)), plain, c.text, LEFT)
    left = box.adjusted(0, 0, side - box.width(), 0)
    draw_text(
        painter,
        left,
        _as_after(found.before + found.word.form, " ".join(after)),
        plain,
        c.text,
        RIGHT,
    )
    painter.restore()
