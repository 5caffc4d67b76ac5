"""The action table: one list of commands drives the menus, the keys and the shortcuts sheet."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence

from annotator.gui.widgets.theme import icon

# What the letter keys type under the standard Arabic layout. B types two letters, so no
# shortcut uses it.
_ARABIC_KEYS = dict(
    zip("QWERTYUIOPASDFGHJKLZXCVNM,./", "ضصثقفغعهخحشسيبلاتنمئءؤرىةوزظ", strict=True)
)
_ARABIC_KEYS |= dict(zip("0123456789", "٠١٢٣٤٥٦٧٨٩", strict=True))


@dataclass(frozen=True)
class Command:
    """Something that a person can do.

    `menu` is "file", "export", "edit", "go", "word", "view", "tools", "team" or "help";
    "view/Title" puts the command in a submenu of that title, and "" leaves it to its keys. A line
    parts one `group` from the next. `checked` and `enabled` are asked whenever they matter.
    """

    name: str
    text: str
    run: Callable[[], object]
    keys: tuple[str, ...] = ()
    menu: str = ""
    icon: str = ""
    checked: Callable[[], bool] | None = None
    enabled: Callable[[], bool] | None = None
    group: str = ""

    def available(self) -> bool:
        return self.enabled is None or self.enabled()

    def trigger(self) -> None:
        if self.available():
            self.run()


def with_priority(winners: list[Command], others: Iterable[Command]) -> list[Command]:
    """Both sets of rows. A key that both have goes to the winner, or Qt would run neither."""
    taken = {key for command in winners for key in command.keys}
    return winners + [replace(c, keys=tuple(k for k in c.keys if k not in taken)) for c in others]


def key_sequences(keys: Iterable[str]) -> list[QKeySequence]:
    """The keys as written, then as the same keys report themselves under an Arabic layout."""
    written = list(keys)
    twins = [
        key[:-1] + _ARABIC_KEYS[key[-1]]
        for key in written
        if key[-2:-1] == "+" and key[-1] in _ARABIC_KEYS
    ]
    return [QKeySequence(key) for key in written + twins]


def latin_keys(typed: str) -> str:
    """What the keys that typed this under the Arabic layout would type under a Latin one."""
    latin = str.maketrans({arabic: key.lower() for key, arabic in _ARABIC_KEYS.items()})
    return typed.replace("لا", "b").translate(latin)


def key_names(command: Command) -> list[str]:
    """A command's keys as this system writes them."""
    native = QKeySequence.SequenceFormat.NativeText
    names = (QKeySequence(key.replace("Return", "Enter")).toString(native) for key in command.keys)
    return list(dict.fromkeys(names))


def make_action(command: Command, parent: QObject, keys: bool = True) -> QAction:
    action = QAction(command.text, parent)
    action.setObjectName(command.name)
    action.setShortcuts(key_sequences(command.keys if keys else ()))
    action.setCheckable(command.checked is not None)
    action.triggered.connect(lambda: command.trigger())
    return action


def show_state(command: Command, action: QAction) -> None:
    """Bring an action up to date for a menu that is about to open."""
    action.setEnabled(command.available())
    if command.checked is not None:
        action.setChecked(command.checked())
    elif command.icon and action.icon().isNull():
        action.setIcon(icon(command.icon))
