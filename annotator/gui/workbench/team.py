"""The team's commands are in `gui.team`."""

from annotator.gui.team.annotator import choose_annotator
from annotator.gui.team.commands import team_commands

__all__ = ["choose_annotator", "team_commands"]
