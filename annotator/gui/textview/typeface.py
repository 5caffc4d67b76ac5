"""The fonts and distances for a size of text."""

from itertools import accumulate
from typing import NamedTuple

from PySide6.QtGui import QFont, QFontMetricsF

from annotator.gui.widgets.theme import arabic_font, interface_font


class LineBeneath(NamedTuple):
    """One of the small lines under a word. `top` counts from the foot of the word."""

    font: QFont
    metrics: QFontMetricsF
    top: int
    height: int


class Typeface:
    """Lines leave room for stacked vowel marks. The first line beneath may be vocalized Arabic."""

    def __init__(self, size: int = 28, lines_beneath: int = 0, vowels_first: bool = False) -> None:
        self.size, self.lines_beneath, self.vowels_first = size, lines_beneath, vowels_first
        self.font = arabic_font(size)
        self.font.setWordSpacing(size * 0.1)  # Amiri kerns some words until they touch
        self.small = interface_font(max(11, round(size * 0.42)))
        self.metrics, self.small_metrics = QFontMetricsF(self.font), QFontMetricsF(self.small)
        self.baseline = round(size * 1.25)
        self.word_height = round(size * 1.85)
        kinds = [(self.small, round(self.small.pixelSize() * 1.35))] * lines_beneath
        if vowels_first and kinds:
            kinds[0] = arabic_font(round(size * 0.8)), round(size * 1.45)
        *tops, self.height_beneath = accumulate((height for _, height in kinds), initial=0)
        self.beneath = [
            LineBeneath(font, QFontMetricsF(font), top, height)
            for (font, height), top in zip(kinds, tops, strict=True)
        ]
        self.pitch = round(size * 2.0) + self.height_beneath
        self.paragraph_gap = round(size * 0.4)
        self.widest_beneath = size * 6.0
