"""Lines of text, shaped once. Shaping costs several times as much as drawing, Arabic most."""

import atexit
import re
import threading
from functools import lru_cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QTextLayout, QTextOption

_KEPT = 2000
_BREAKS = re.compile("[\t\n\r\u2028\u2029]")


def shaped(text: str, font: QFont, direction: Qt.LayoutDirection) -> QTextLayout:
    """A layout of one line, which begins at its origin. It is shared, so leave it as it is."""
    return _cache.shaped(text, QFont(font), direction)


def width_of(text: str, font: QFont, direction: Qt.LayoutDirection) -> float:
    return shaped(text, font, direction).lineAt(0).horizontalAdvance()


def _shaped(text: str, font: QFont, direction: Qt.LayoutDirection) -> QTextLayout:
    option = QTextOption(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute)
    option.setTextDirection(direction)
    option.setWrapMode(QTextOption.WrapMode.NoWrap)
    layout = QTextLayout(_BREAKS.sub(" ", text), font)
    layout.setTextOption(option)
    layout.setCacheEnabled(True)
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    return layout


class _Cache(threading.local):
    """One for each thread. A layout holds the font engines of the thread that made it, and to draw
    it after that thread has ended is a crash."""

    def __init__(self) -> None:
        self.shaped = lru_cache(_KEPT)(_shaped)


_cache = _Cache()
atexit.register(lambda: _cache.shaped.cache_clear())  # the engines must go before the application
