"""What joins the Annotate page: the commands of each tool, and the panels."""

from functools import partial

from annotator.gui.annotate.page import PanelMaker, Tool
from annotator.gui.team.commands import team_commands
from annotator.gui.team.disputes import DisputePanel
from annotator.gui.trees.panel import TreePanel, syntax_commands
from annotator.gui.workbench.corrections import correction_commands
from annotator.gui.workbench.review.arcs import arc_searches, case_objections
from annotator.gui.workbench.review.commands import Searches, review_commands
from annotator.gui.workbench.review.consistency import Check

SEARCHES: list[Searches] = [arc_searches]
"""Ways to search in the concordance, besides form, lemma and tag."""
CHECKS: list[Check] = [case_objections]
"""What joins the consistency check."""
TOOLS: list[Tool] = [
    correction_commands,
    partial(review_commands, searches=SEARCHES, checks=CHECKS),
    team_commands,
    syntax_commands,
]
PANELS: list[PanelMaker] = [TreePanel, DisputePanel]
