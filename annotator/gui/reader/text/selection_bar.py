"""What can be done with the selected words, in sight while there are any."""

from collections.abc import Iterable

from PySide6.QtWidgets import QWidget

from annotator.gui.commands.actions import Command
from annotator.gui.commands.buttons import tool_button
from annotator.gui.reader.text.pane import TextPane
from annotator.gui.widgets.basic import row


class SelectionBar(QWidget):
    def __init__(self, pane: TextPane, commands: Iterable[Command]) -> None:
        super().__init__()
        self.setLayout(row(None, *map(tool_button, commands), None, margin=4))
        pane.selection_changed.connect(lambda: self.setVisible(bool(pane.selection)))
        pane.add_bar(self)
        self.hide()
