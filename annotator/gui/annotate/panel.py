"""What the Annotate page asks of a panel. The panels are listed in `workbench/tools.py`."""

from PySide6.QtWidgets import QFrame

from annotator.gui.annotate.context import Context
from annotator.gui.commands.actions import Command
from annotator.workflow.changes import Change


class Panel(QFrame):
    """A card between the text and the readings.

    While it has the keyboard (see `Context.give_keyboard`) it takes the readings' room as well,
    and its own keys take the place of those that decide a word.
    """

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.setProperty("role", "card")

    def applies(self) -> bool:
        """Whether the project has any use for it. If not, neither it nor its commands are seen."""
        return True

    def stays_open(self) -> bool:
        """Whether it also shows while the readings have the keyboard."""
        return True

    def commands(self) -> list[Command]:
        """Its rows of the action table. Asked once."""
        return []

    def keyboard_commands(self) -> list[Command]:
        """Rows that hold only while it has the keyboard, and win any key that another row has."""
        return []

    def hints(self) -> dict[str, str]:
        """Its main keys and what they do, for the strip at the foot of the page."""
        return {}

    def show_cursor(self) -> None:
        """It has just been shown, or the cursor or its word has changed while it shows."""

    def follow(self, change: Change) -> None:
        """The project has changed. This is called even while the panel is hidden."""

    def rest(self) -> None:
        """Stop timers: the panel, or the whole page, is being hidden or closed."""
