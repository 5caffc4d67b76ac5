"""What the tools and panels of Annotate mode are given to work with, in place of the page."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from annotator.gui.annotate.route_panel import RoutePanel
from annotator.gui.shell import Shell
from annotator.morphology.analysis import Analysis
from annotator.workflow.annotate.cursor import Cursor


@dataclass(frozen=True)
class Context:
    shell: Shell
    cursor: Cursor
    route: RoutePanel
    """The list beside the text, through which a tool can lead the annotator."""
    selected: Callable[[], Analysis | None]
    """The reading and ending selected for the current word; None if the filter leaves none."""
    give_keyboard: Callable[[QWidget | None], None]
    """Hand the keyboard to a panel, or with None back to the word's readings."""
    keyboard: Callable[[], QWidget | None]
    """The panel that has the keyboard, if one has."""
    showing_once: Callable[[], AbstractContextManager[None]]
    """A block for a decision and the move after it, at whose end the page shows the result."""
