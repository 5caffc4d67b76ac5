"""What joins the Annotate page: the commands of each tool, and the panels."""

from annotator.gui.annotate.page import PanelMaker, Tool
from annotator.gui.workbench.corrections import correction_commands
from annotator.gui.workbench.reviews import review_commands
from annotator.gui.workbench.team import team_commands

TOOLS: list[Tool] = [correction_commands, review_commands, team_commands]
PANELS: list[PanelMaker] = []
