"""A sentence with one word marked, for a dialog that covers the text."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent, QTextCharFormat, QTextCursor, QTextOption
from PySide6.QtWidgets import QFrame, QTextEdit

from annotator.gui.language import tr
from annotator.gui.widgets.theme import arabic_font, colors
from annotator.store.records import Passage, Word

_LINES = 2


class SentenceLine(QTextEdit):
    """Two lines high, and scrolled to the word."""

    def __init__(self, passage: Passage, word: Word) -> None:
        super().__init__(readOnly=True)
        self.setAccessibleName(tr("The sentence"))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFont(arabic_font(21))
        option = QTextOption()
        option.setTextDirection(Qt.LayoutDirection.RightToLeft)
        self.document().setDefaultTextOption(option)
        marked = QTextCharFormat()
        marked.setBackground(colors().accent_soft)
        marked.setForeground(colors().accent)
        start, end = word.start - passage.start, word.end - passage.start
        cursor = QTextCursor(self.document())
        cursor.insertText(passage.text[:start].lstrip())
        self._word = cursor.position()
        cursor.insertText(passage.text[start:end], marked)
        cursor.insertText(passage.text[end:].rstrip(), QTextCharFormat())
        margins = 2 * round(self.document().documentMargin()) + 2 * self.frameWidth()
        self.setFixedHeight(_LINES * self.fontMetrics().lineSpacing() + margins + 14)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        cursor = self.textCursor()
        cursor.setPosition(self._word)
        self.setTextCursor(cursor)
        self.ensureCursorVisible()
