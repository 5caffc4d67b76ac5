"""Lines of text, shaped once. Shaping costs several times as much as drawing, Arabic most."""

import atexit
import re
import threading
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetricsF, QTextLayout, QTextLine, QTextOption

_KEPT = 2000
_BREAKS = re.compile("[\t\n\r\u2028\u2029]")


class Shaped(NamedTuple):
    """A line that begins at its origin. It is valid only for as long as its `layout` lives."""

    layout: QTextLayout
    line: QTextLine
    width: float
    height: float


def shaped(
    text: str, font: QFont, direction: Qt.LayoutDirection, room: float = float("inf")
) -> Shaped:
    """Cut short with an ellipsis if it is wider than `room`. It is shared, so leave it as it is."""
    whole = _cache.shaped(text, font := QFont(font), direction)
    return whole if whole.width <= room else _cache.shaped(text, font, direction, room)


def width_of(text: str, font: QFont, direction: Qt.LayoutDirection) -> float:
    return shaped(text, font, direction).width


def _shaped(
    text: str, font: QFont, direction: Qt.LayoutDirection, cut_to: float | None = None
) -> Shaped:
    if cut_to is not None:
        text = QFontMetricsF(font).elidedText(text, Qt.TextElideMode.ElideRight, cut_to)
    option = QTextOption(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute)
    option.setTextDirection(direction)
    option.setWrapMode(QTextOption.WrapMode.NoWrap)
    layout = QTextLayout(_BREAKS.sub(" ", text), font)
    layout.setTextOption(option)
    layout.setCacheEnabled(True)
    layout.beginLayout()
    line = layout.createLine()
    layout.endLayout()
    return Shaped(layout, line, line.horizontalAdvance(), line.height())


class _Cache(threading.local):
    """One for each thread. A layout holds the font engines of the thread that made it, and to draw
    it after that thread has ended is a crash."""

    def __init__(self) -> None:
        self.shaped = lru_cache(_KEPT)(_shaped)


_cache = _Cache()
atexit.register(lambda: _cache.shaped.cache_clear())  # the engines must go before the application
