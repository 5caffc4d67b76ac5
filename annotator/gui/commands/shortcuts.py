"""The shortcuts sheet. It lists the action table, and runs any command found in it."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QWidget

from annotator.gui.commands.actions import Command, key_names
from annotator.gui.commands.menus import home_of, menu_titles
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.widgets.tables import Table
from annotator.gui.widgets.theme import colors, interface_font

_SECTIONS = ("", "word", "go", "edit", "tools", "team", "view", "file", "help")


def _name(command: Command) -> str:
    submenu = command.menu.partition("/")[2]
    return (f"{submenu}: {command.text}" if submenu else command.text).replace("&&", "&")


class ShortcutsSheet(Dialog):
    def __init__(
        self, parent: QWidget, commands: Sequence[Command], other_keys: Sequence[tuple[str, str]]
    ) -> None:
        super().__init__(parent, tr("Keyboard shortcuts"), tr("Run"), 640)
        titles = {"": tr("Basics")} | {k: v.replace("&", "") for k, v in menu_titles().items()}
        self._sections: dict[str, list[tuple[str, str, Command | None]]] = {
            titles[section]: [
                (_name(command), "  /  ".join(key_names(command)), command)
                for command in commands
                if home_of(command) == section
            ]
            for section in _SECTIONS
        }
        self._sections[titles[""]][:0] = [(text, keys, None) for keys, text in other_keys]
        self.cancel.setText(tr("Close"))
        self._listed: list[Command | None] = []
        self._chosen: Command | None = None
        self.search = QLineEdit(placeholderText=tr("Search the commands"))
        self.table = Table(["", ""])
        self.table.setHeaderHidden(True)
        self.table.steer_from(self.search)
        self.table.itemDoubleClicked.connect(self.accept)
        self.table.currentItemChanged.connect(self._on_row)
        self.search.textChanged.connect(self._fill)
        self.accepted.connect(self._run)
        self.hint.setText(tr("Every key works under an Arabic layout too."))
        self.add(self.search, self.table)
        self.resize(680, 680)
        self._fill()

    def _fill(self) -> None:
        wanted = self.search.text().casefold().split()
        self._listed = []
        self.table.clear()
        for title, rows in self._sections.items():
            rows = [r for r in rows if all(w in f"{r[0]} {r[1]}".casefold() for w in wanted)]
            if rows:
                heading = self.table.add_row(title)
                heading.setFont(0, interface_font(bold=True))
                heading.setForeground(0, colors().accent)
                heading.setFlags(Qt.ItemFlag.ItemIsEnabled)
                self._listed.append(None)
            for text, keys, command in rows:
                self.table.add_row(text, f"\u2066{keys}\u2069").setForeground(1, colors().muted)
                self._listed.append(command)
        self.table.select(1 if wanted else -1)
        self._on_row()

    def _on_row(self) -> None:
        row = self.table.row
        self._chosen = self._listed[row] if 0 <= row < len(self._listed) else None
        self.primary.setEnabled(self._chosen is not None and self._chosen.available())

    def _run(self) -> None:
        if self._chosen is not None:
            self._chosen.trigger()
