"""The text view as a screen reader finds it."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAccessible, QPaintEvent, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from annotator.gui.textview.composing import utf16_length

_LATER_MS = 60  # while nobody listens, new paragraphs wait until a key press has been painted


class SpokenText(QPlainTextEdit):
    """An unpainted copy of the paragraphs in view, with the current word selected.

    Qt gives a text edit a whole QAccessibleTextInterface. One written in Python could not fill that
    interface's output pointers, and PySide would free it a second time after Qt has.
    """

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._text = ""
        self._wanted = "", 0, 0
        self.setReadOnly(True)
        self.setUndoRedoEnabled(False)
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setFixedSize(0, 0)

    def show_text(self, text: str, start: int, end: int) -> None:
        """`start` and `end` are those of the current word in `text`."""
        self._wanted = text, start, end
        if self._text and text != self._text and not QAccessible.isActive():
            QTimer.singleShot(_LATER_MS, self, self._catch_up)
        else:
            self._catch_up()

    def _catch_up(self) -> None:
        text, start, end = self._wanted
        if text != self._text:
            self._text = text
            # Qt would count a line end of two characters as one.
            self.setPlainText(text.replace("\r", " "))
        cursor = self.textCursor()
        cursor.setPosition(utf16_length(text[:start]))
        cursor.setPosition(utf16_length(text[:end]), QTextCursor.MoveMode.KeepAnchor)
        self.setTextCursor(cursor)

    def paintEvent(self, event: QPaintEvent) -> None:
        pass
