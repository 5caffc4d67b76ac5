"""A label for one word that changes at every key."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel

from annotator.gui.widgets.basic import ARABIC_LETTER_MARK, draw_text
from annotator.gui.widgets.shaping import width_of
from annotator.gui.widgets.theme import colors

_RTL = Qt.LayoutDirection.RightToLeft


class WordLabel(QLabel):
    """It shapes an Arabic word once, where a plain label would for each size hint and paint."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)

    def show_word(self, word: str) -> None:
        self.setText(ARABIC_LETTER_MARK + word)

    def shape_ahead(self, word: str) -> None:
        width_of(ARABIC_LETTER_MARK + word, self.font(), _RTL)

    def sizeHint(self) -> QSize:
        return QSize(int(width_of(self.text(), self.font(), _RTL)) + 3, self.minimumHeight())

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setLayoutDirection(_RTL)
            centre = Qt.AlignmentFlag.AlignHCenter
            draw_text(painter, QRectF(self.rect()), self.text(), self.font(), colors().text, centre)
