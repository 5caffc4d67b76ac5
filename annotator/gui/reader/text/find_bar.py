"""Searching the open text."""

from bisect import bisect_left

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from annotator.gui.commands.actions import Command
from annotator.gui.commands.buttons import tool_button
from annotator.gui.language import tr
from annotator.gui.reader.text.pane import TextPane
from annotator.gui.widgets.basic import label, row
from annotator.store.records import Place
from annotator.workflow.reader.text.search import find_all

_TYPING_MS = 120


class FindBar(QWidget):
    """Every match is tinted, and the one reached becomes the current word."""

    def __init__(self, pane: TextPane) -> None:
        super().__init__()
        self._pane, self._reached = pane, -1
        self.field = QLineEdit(placeholderText=tr("Find in this text"))
        self.field.setAccessibleName(tr("Find in this text"))
        self.count = label(role="muted")
        buttons = (
            Command("", tr("Previous match"), lambda: self.step(-1), icon="ph.caret-up"),
            Command("", tr("Next match"), lambda: self.step(1), icon="ph.caret-down"),
            Command("", tr("Close"), self.put_away, icon="ph.x"),
        )
        tools = row(*(tool_button(command, False) for command in buttons), spacing=0)
        self.setLayout(row(self.field, self.count, tools, margin=6))
        self._typing = QTimer(self, singleShot=True, interval=_TYPING_MS)
        self._typing.timeout.connect(self._search)
        self.field.textEdited.connect(lambda: self._typing.start())
        pane.closed.connect(self._forget)
        pane.add_bar(self)
        self.hide()

    def ask(self) -> None:
        if self._pane.selection:
            self.field.setText(" ".join(self._pane.selected_text().split())[:100])
        self.show()
        self.field.selectAll()
        self.field.setFocus()
        self._search()

    def put_away(self) -> None:
        self._forget()
        self._pane.view.setFocus()

    def step(self, step: int) -> None:
        if self.isHidden():
            self.ask()
        elif self._typing.isActive():
            self._search()
        else:
            self._reach(self._reached + step)

    def _forget(self) -> None:
        self._typing.stop()
        self.hide()
        self._pane.show_matches([])

    def _search(self) -> None:
        self._typing.stop()
        if source := self._pane.source:
            self._pane.show_matches(find_all(source.text, self.field.text()))
            self._reach(bisect_left(source.matches, (self._pane.view.top_offset(), 0)))

    def _reach(self, number: int) -> None:
        if not (source := self._pane.source) or not source.matches:
            self.count.setText(tr("Not found") if self.field.text().strip() else "")
            return
        self._reached = number % len(source.matches)
        self.count.setText(tr("{0} of {1}").format(self._reached + 1, len(source.matches)))
        place = Place(source.document, source.matches[self._reached][0])
        self._pane.select(self._pane.learner.project.word_at(place).start)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.put_away()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.step(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        else:
            super().keyPressEvent(event)
