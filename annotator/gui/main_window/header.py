"""The strip above the pages: the mode, the ranker, and who is annotating."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QMenu, QToolButton

from annotator.gui.commands.actions import Command
from annotator.gui.commands.buttons import tool_button
from annotator.gui.commands.menus import popup_menu
from annotator.gui.language import tr
from annotator.gui.widgets.basic import frame, isolate, menu_text, row


class Header(QFrame):
    def __init__(
        self,
        modes: Sequence[Command],
        opening: Command,
        export: Command,
        rankers: Sequence[Command],
        annotator: Callable[[], object],
    ) -> None:
        super().__init__()
        self.setProperty("role", "header")
        self._modes = [(command, tool_button(command)) for command in modes]
        for _, widget in self._modes:
            widget.setCheckable(True)
            widget.setAutoExclusive(True)
        switch = frame("switch")
        switch.setLayout(row(*(widget for _, widget in self._modes), spacing=2, margin=2))
        self.ranker = tool_button(
            Command("", tr("Ranker"), lambda: None, icon="ph.sort-descending")
        )
        self.ranker.setMenu(popup_menu(QMenu(self), rankers))
        self.ranker.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.annotator = tool_button(Command("", tr("Annotator"), annotator, icon="ph.user-circle"))
        self._export = tool_button(export)
        layout = row(switch, row(tool_button(opening), self._export, spacing=2), None, spacing=14)
        layout.addLayout(row(self.ranker, self.annotator, spacing=2))
        layout.setContentsMargins(12, 4, 12, 8)
        self.setLayout(layout)

    def show_state(self, ranker: str, annotator: str, blind: bool, annotating: bool) -> None:
        for widget in (self._export, self.annotator):
            widget.setVisible(annotating)
        for command, widget in self._modes:
            if command.checked and command.checked():
                widget.setChecked(True)
        self.ranker.setText(tr("Ranker: {name}").format(name=ranker))
        name = self.fontMetrics().elidedText(annotator, Qt.TextElideMode.ElideRight, 160)
        text = tr("Annotator: {name} (blind)") if blind else tr("Annotator: {name}")
        self.annotator.setText(menu_text(text.format(name=isolate(name))))
