"""The field that has the keyboard while a person annotates."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit

from annotator.gui.language import tr
from annotator.gui.widgets.theme import icon

_COMMANDING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.MetaModifier


class FilterField(QLineEdit):
    """Letters filter the readings, a digit of any script picks one, and other keys are commands."""

    digit = Signal(int)
    escaped = Signal()
    """Esc was pressed with nothing to clear."""

    def __init__(self) -> None:
        super().__init__()
        self.setPlaceholderText(tr("Type to filter"))
        self.setAccessibleName(tr("Type to filter"))
        self.setToolTip(tr("Filter by gloss, lemma, vowels or tag, in Arabic or Buckwalter"))
        self.addAction(icon("ph.funnel"), QLineEdit.ActionPosition.LeadingPosition)
        self.setFixedWidth(190)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            # A line edit would claim the arrows, Delete, Undo and Paste for itself.
            event.setAccepted(bool(self.text()) and event.key() == Qt.Key.Key_Space)
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        typed = event.text()
        if len(typed) == 1 and typed.isdecimal() and not event.modifiers() & _COMMANDING:
            self.digit.emit(int(typed))
        elif event.key() == Qt.Key.Key_Escape and self.text():
            self.clear()
        elif event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
        else:
            super().keyPressEvent(event)
