"""Menus and keys, made from the action table."""

from collections.abc import Sequence

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMainWindow, QMenu

from annotator.gui.commands.actions import Command, make_action, show_state
from annotator.gui.language import tr

# Where each group of commands stands in its menu. A group that is not named here follows them.
_FIRST = ("undo", "", "open", "project", "mode", "decide", "word", "next", "export")
_LAST = ("ranker", "model", "look", "document", "quit")


def menu_titles() -> dict[str, str]:
    return {
        "file": tr("&File"),
        "edit": tr("&Edit"),
        "go": tr("&Go"),
        "word": tr("&Word"),
        "view": tr("&View"),
        "tools": tr("&Tools"),
        "team": tr("Te&am"),
        "help": tr("&Help"),
    }


def home_of(command: Command) -> str:
    """The menu of the bar that holds a command."""
    home = command.menu.partition("/")[0]
    return "file" if home == "export" else home


def _group(command: Command) -> str:
    return "export" if command.menu == "export" else command.group


def in_menu_order(commands: Sequence[Command]) -> list[Command]:
    others = [c.group for c in commands if c.group not in _FIRST + _LAST]
    order = [*_FIRST, *others, *_LAST]
    return sorted(commands, key=lambda command: order.index(_group(command)))


class Menus(QObject):
    """The actions in force. They stay enabled, so that a key always asks its command afresh."""

    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self._window = window
        self._owned: list[QAction | QMenu] = []
        self.commands: list[Command] = []

    def install(self, commands: Sequence[Command]) -> None:
        self._window.menuBar().clear()
        for action in self._window.actions():
            self._window.removeAction(action)
        for owned in self._owned:
            owned.deleteLater()
        self.commands = in_menu_order(commands)
        rows = [(command, make_action(command, self)) for command in self.commands]
        self._owned = [action for _, action in rows]
        self._window.addActions([action for _, action in rows])
        for name, title in menu_titles().items():
            if own := [row for row in rows if home_of(row[0]) == name]:
                menu = self._window.menuBar().addMenu(title)
                self._owned.append(menu)
                fill_menu(menu, own, nested=True)

    def open_first(self) -> None:
        bar = self._window.menuBar()
        bar.setActiveAction(bar.actions()[0])


def fill_menu(menu: QMenu, rows: Sequence[tuple[Command, QAction]], nested: bool = False) -> None:
    submenus: dict[str, QMenu] = {}
    for place, (command, action) in enumerate(rows):
        if place and _group(command) != _group(rows[place - 1][0]):
            menu.addSeparator()
        title = command.menu.partition("/")[2] if nested else ""
        if title and title not in submenus:
            submenus[title] = menu.addMenu(title)
        submenus.get(title, menu).addAction(action)

    def before_showing() -> None:
        for command, action in rows:
            show_state(command, action)

    def after_hiding() -> None:
        for _, action in rows:
            action.setEnabled(True)

    menu.aboutToShow.connect(before_showing)
    menu.aboutToHide.connect(after_hiding)


def popup_menu(menu: QMenu, commands: Sequence[Command]) -> QMenu:
    """Fill a button's menu or a context menu with commands of the table."""
    fill_menu(menu, [(command, make_action(command, menu, keys=False)) for command in commands])
    return menu
