"""Lines of text, shaped once. Shaping costs several times as much as drawing, Arabic most."""

import atexit
import re
from functools import lru_cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QTextLayout, QTextOption

_KEPT = 2000
_BREAKS = re.compile("[\t\n\r\u2028\u2029]")


def shaped(text: str, font: QFont, direction: Qt.LayoutDirection) -> QTextLayout:
    """A layout of one line, which begins at its origin. It is shared, so leave it as it is."""
    return _shaped(text, QFont(font), direction)


def width_of(text: str, font: QFont, direction: Qt.LayoutDirection) -> float:
    return shaped(text, font, direction).lineAt(0).horizontalAdvance()


@lru_cache(_KEPT)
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


# A layout holds font engines, which must go before the application does.
atexit.register(_shaped.cache_clear)
