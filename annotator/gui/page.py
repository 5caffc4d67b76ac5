"""What the window asks of a mode."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from annotator.gui.commands.actions import Command
from annotator.gui.shell import Shell


class Page(QWidget):
    """Annotate or Read. A page lives as long as its project is open in one language."""

    status_changed = Signal()
    """The status line, or a note in the documents list, has changed."""

    commands_changed = Signal()
    """`commands` would now give other rows."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self.shell = shell

    def commands(self) -> list[Command]:
        """The rows that this page adds to the action table while it shows."""
        return []

    def enter(self, document_id: int) -> None:
        """Show a document, at the place where it was left."""

    def leave(self) -> None:
        """Save the place and stop timers: the page is being hidden or closed."""

    def dispose(self) -> None:
        """Stop listening to the project, which may outlive the page."""

    def refresh(self) -> None:
        """Show the document again, since the ranker or the decisions have changed."""

    def status(self) -> str:
        return ""

    def document_note(self, document_id: int) -> tuple[float, str]:
        """How full a document's bar is in the list, and its caption."""
        return 0.0, ""

    def side_panel(self) -> QWidget | None:
        """What stands under the documents list. Asked once."""
        return None

    def needs_sidebars_room(self) -> bool:
        """Whether a list of the page's own stands in for the documents. Asked with the status."""
        return False

    def key_help(self) -> list[tuple[str, str]]:
        """Keys that are no command, each with what it does, for the shortcuts sheet."""
        return []
